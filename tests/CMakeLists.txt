find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
set(CMAKE_AUTOMOC ON)

add_precompiled(test_headers LIBRARIES Qt6::Widgets Qt6::Test HEADERS <QTest> <QTemporaryDir> <QWidget> <functional> <map> <variant>)

# One executable for all suites, since linking and start-up are what a test file costs most.
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp engines/*.cpp core/*.cpp verbs/*.cpp window/*.cpp)
add_executable(remanence_tests ${sources})
use_project_settings(remanence_tests)
target_precompile_headers(remanence_tests REUSE_FROM test_headers)
target_link_libraries(remanence_tests PRIVATE ui resources Qt6::Test Qt6::PrintSupport rapidcheck PkgConfig::libzip)
add_dependencies(remanence_tests remanence)
# The tests spend their time in the libraries, so optimising them would only lengthen the build.
if(NOT MSVC)
    target_compile_options(test_headers PRIVATE -O0)
    target_compile_options(remanence_tests PRIVATE -O0)
endif()

foreach(source ${sources})
    cmake_path(GET source STEM stem)
    if(stem MATCHES "^(.*)_test$")
        add_test(NAME ${CMAKE_MATCH_1} COMMAND remanence_tests ${CMAKE_MATCH_1} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(${CMAKE_MATCH_1} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
    endif()
endforeach()

# For scripts/bench.
foreach(bench cox engine chart)
    add_executable(${bench}_bench bench/${bench}_bench.cpp)
    use_project_settings(${bench}_bench)
    target_link_libraries(${bench}_bench PRIVATE reliability loading diagnostics)
endforeach()
target_link_libraries(chart_bench PRIVATE ui_charts QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
