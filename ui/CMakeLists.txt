set(CMAKE_AUTOMOC ON)

add_precompiled(widget_headers LIBRARIES Qt6::Widgets
    HEADERS <QApplication> <QBoxLayout> <QComboBox> <QDateTime> <QDialog> <QLabel> <QLineEdit> <QPainter> <QPushButton>
            <QTableView> <algorithm> <chrono> <functional> <map> <memory> <optional> <variant> <vector>)

add_layer(ui_base FOLDER ui/base PRECOMPILED widget_headers USES sample LIBRARIES Qt6::Concurrent
    PUBLIC_LIBRARIES Qt6::Widgets)
if(UNIX AND NOT APPLE)
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    target_link_libraries(ui_base PRIVATE Qt6::DBus)
    set_source_files_properties(base/desktop_notice.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endif()
add_layer(ui_charts FOLDER ui/charts USES ui_base LIBRARIES QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
add_layer(ui_report FOLDER ui/report PRECOMPILED widget_headers USES ui_charts)
add_layer(ui_widgets FOLDER ui/widgets PRECOMPILED widget_headers USES ui_charts)
add_layer(ui_dialogs FOLDER ui/dialogs PRECOMPILED widget_headers USES ui_widgets)
add_layer(ui_pages FOLDER ui/pages PRECOMPILED widget_headers USES ui_dialogs ui_report)
add_layer(ui FOLDER ui USES ui_pages LIBRARIES Qt6::PrintSupport)
