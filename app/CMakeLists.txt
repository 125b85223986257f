add_layer(verbs FOLDER app/verbs PRECOMPILED widget_headers USES ui_report)

# An object library, so that the tests get the same icon, manual and languages as the program.
add_library(resources OBJECT)
target_link_libraries(resources PRIVATE Qt6::Core)
foreach(language en ro uk fa)
    set(source ${PROJECT_SOURCE_DIR}/translations/remanence_${language}.ts)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/remanence_${language}.qm)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${source} COMMAND Qt6::lrelease -silent ${source} -qm ${catalogue})
    list(APPEND catalogues ${catalogue})
endforeach()
qt_add_resources(resources translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
qt_add_resources(resources pictures PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/remanence.png)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE)

add_executable(remanence main.cpp logging.cpp)
use_project_settings(remanence)
target_compile_definitions(remanence PRIVATE REMANENCE_VERSION="${PROJECT_VERSION}")
target_link_libraries(remanence PRIVATE verbs ui resources spdlog::spdlog)
