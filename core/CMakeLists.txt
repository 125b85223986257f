# From the bottom up. Engines have no Qt, no files and no clock.
add_layer(series FOLDER core/engines/series)
add_layer(numerics FOLDER core/engines/numerics LIBRARIES Boost::headers Eigen3::Eigen PkgConfig::libhwy Threads::Threads)
foreach(engine thermal ageing reliability)
    add_layer(${engine} FOLDER core/engines/${engine} USES series numerics)
endforeach()
# Their passes over long series gain from being vectorised.
set(vectorised "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O3;-fno-trapping-math>")
foreach(engine series thermal ageing)
    target_compile_options(${engine} PRIVATE "${vectorised}")
endforeach()
set_source_files_properties(store/series_codec.cpp PROPERTIES COMPILE_OPTIONS "${vectorised}" SKIP_PRECOMPILE_HEADERS ON)
add_layer(planning FOLDER core/engines/planning USES series numerics LIBRARIES ${GLPK_LIBRARY})
add_layer(diagnostics FOLDER core/engines/diagnostics USES planning)
add_layer(health FOLDER core/engines/health)
add_layer(network FOLDER core/engines/network USES numerics LIBRARIES Eigen3::Eigen)
add_layer(loading FOLDER core/engines/loading USES thermal ageing)

add_precompiled(core_headers LIBRARIES Qt6::Core
    HEADERS <QCoreApplication> <QDateTime> <QHash> <QLocale> <QRegularExpression> <QSet> <QStringList> <QVariant>
            <algorithm> <chrono> <functional> <map> <memory> <optional> <variant> <vector>)

add_layer(base FOLDER core/base PRECOMPILED core_headers USES series PUBLIC_LIBRARIES Qt6::Core)
add_layer(records FOLDER core/records PRECOMPILED core_headers USES base loading reliability diagnostics network planning health)
file(GLOB knowledge CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/knowledge/*.csv)
qt_add_resources(records knowledge PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${knowledge})
add_layer(intake FOLDER core/intake WITH_SUBFOLDERS PRECOMPILED core_headers
    USES records LIBRARIES PkgConfig::uchardet Iconv::Iconv PkgConfig::libzip PkgConfig::libgsf-1 PkgConfig::libxml-2.0)
add_layer(store FOLDER core/store PRECOMPILED core_headers
    USES records LIBRARIES SQLiteCpp SQLite::SQLite3 PkgConfig::libzstd)
file(GLOB migrations CONFIGURE_DEPENDS store/migrations/*.sql)
qt_add_resources(store migrations PREFIX / BASE store FILES ${migrations})
add_layer(findings FOLDER core/findings PRECOMPILED core_headers USES store)
add_layer(assessment FOLDER core/assessment PRECOMPILED core_headers USES findings intake)
add_layer(diagnosis FOLDER core/diagnosis PRECOMPILED core_headers USES assessment)

# Each component of an asset is a layer. The types, on top, put them together.
function(add_assets_layer name)
    add_layer(assets_${name} FOLDER core/assets/${name} WITH_SUBFOLDERS PRECOMPILED core_headers USES ${ARGN})
endfunction()
add_assets_layer(register assessment)
add_assets_layer(common assets_register diagnosis)
foreach(component oil winding breaker)
    add_assets_layer(${component} assets_common)
endforeach()
add_assets_layer(condenser assets_oil)
add_assets_layer(transformer assets_oil)
add_assets_layer(tap_changer assets_oil assets_breaker)
add_assets_layer(health assets_transformer assets_tap_changer assets_condenser)
file(GLOB cnaim CONFIGURE_DEPENDS assets/health/cnaim/*.csv)
qt_add_resources(assets_health cnaim PREFIX / BASE assets/health FILES ${cnaim})
add_assets_layer(types assets_health assets_winding)
# Nothing names a type: declaring it is enough. So the linker must be told to keep them.
add_library(assets INTERFACE)
target_link_libraries(assets INTERFACE $<LINK_LIBRARY:WHOLE_ARCHIVE,assets_types>)
get_target_property(folders assets_types REACHABLE_FOLDERS)
set_target_properties(assets PROPERTIES REACHABLE_FOLDERS "${folders}")

add_layer(work FOLDER core/work PRECOMPILED core_headers USES assets)
add_layer(incidents FOLDER core/incidents PRECOMPILED core_headers USES work)
add_layer(studies FOLDER core/studies PRECOMPILED core_headers USES incidents)
add_layer(output FOLDER core/output PRECOMPILED core_headers USES studies LIBRARIES PkgConfig::xlsxwriter)
add_layer(actions FOLDER core/actions PRECOMPILED core_headers USES output)
add_layer(sample FOLDER core/sample PRECOMPILED core_headers USES actions)
