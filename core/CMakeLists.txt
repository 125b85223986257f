# Values and engines: no Qt, no files, no clock.
add_layer(fleet FOLDER core/fleet)
add_layer(numerics FOLDER core/numerics LIBRARIES Boost::headers Eigen3::Eigen PkgConfig::libhwy Threads::Threads)
foreach(engine thermal ageing reliability diagnostics quality)
    add_layer(${engine} FOLDER core/${engine} USES fleet numerics)
endforeach()
add_layer(planning FOLDER core/planning USES fleet numerics LIBRARIES ${GLPK_LIBRARY})
add_layer(network FOLDER core/network USES numerics LIBRARIES Eigen3::Eigen)
add_layer(loading FOLDER core/loading USES thermal ageing)

add_precompiled(core_headers LIBRARIES Qt6::Core
    HEADERS <QCoreApplication> <QDateTime> <QHash> <QLocale> <QRegularExpression> <QSet> <QStringList> <QVariant>
            <algorithm> <chrono> <functional> <map> <memory> <optional> <variant> <vector>)

add_layer(records FOLDER core/records PRECOMPILED core_headers
    USES loading reliability diagnostics network planning quality PUBLIC_LIBRARIES Qt6::Core)
add_layer(intake FOLDER core/intake PRECOMPILED core_headers
    USES records LIBRARIES PkgConfig::uchardet PkgConfig::libzip PkgConfig::freexl)
add_layer(store FOLDER core/store PRECOMPILED core_headers
    USES records LIBRARIES SQLiteCpp SQLite::SQLite3 PkgConfig::libzstd)
add_layer(assessment FOLDER core/assessment PRECOMPILED core_headers USES store intake)
add_layer(studies FOLDER core/studies PRECOMPILED core_headers USES assessment)
add_layer(output FOLDER core/output PRECOMPILED core_headers USES studies LIBRARIES PkgConfig::xlsxwriter)
add_layer(actions FOLDER core/actions PRECOMPILED core_headers USES output)
