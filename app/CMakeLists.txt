add_layer(verbs FOLDER app/verbs PRECOMPILED widget_headers USES ui_report)

# An object library, so that the tests get the same icon and plural forms as the program.
add_library(resources OBJECT)
target_link_libraries(resources PRIVATE Qt6::Core)
set(english ${CMAKE_CURRENT_BINARY_DIR}/remanence_en.qm)
add_custom_command(OUTPUT ${english} DEPENDS ${PROJECT_SOURCE_DIR}/translations/remanence_en.ts
    COMMAND Qt6::lrelease -silent ${PROJECT_SOURCE_DIR}/translations/remanence_en.ts -qm ${english})
qt_add_resources(resources translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${english})
qt_add_resources(resources pictures PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/remanence.png)

add_executable(remanence main.cpp logging.cpp)
use_project_settings(remanence)
target_compile_definitions(remanence PRIVATE REMANENCE_VERSION="${PROJECT_VERSION}")
target_link_libraries(remanence PRIVATE verbs ui resources spdlog::spdlog)
