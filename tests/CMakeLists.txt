find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
set(CMAKE_AUTOMOC ON)

add_precompiled(test_headers LIBRARIES Qt6::Widgets Qt6::Test HEADERS <QTest> <QTemporaryDir> <QWidget> <functional> <map> <variant>)

# One executable for all suites, since linking and start-up are what a test file costs most.
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp engines/*.cpp core/*.cpp verbs/*.cpp window/*.cpp)
add_executable(remanence_tests ${sources})
use_project_settings(remanence_tests)
target_precompile_headers(remanence_tests REUSE_FROM test_headers)
target_link_libraries(remanence_tests PRIVATE ui resources Qt6::Test Qt6::PrintSupport rapidcheck PkgConfig::libzip SQLite::SQLite3)
add_dependencies(remanence_tests remanence)
# The tests spend their time in the libraries, so optimising them would only lengthen the build.
if(NOT MSVC)
    target_compile_options(test_headers PRIVATE -O0)
    target_compile_options(remanence_tests PRIVATE -O0)
endif()

# A locale with decimal commas for the program under test, whichever ones the machine has.
set(locale ${PROJECT_BINARY_DIR}/locales/ro_RO.UTF-8)
add_custom_command(OUTPUT ${locale}/LC_NUMERIC
    COMMAND ${CMAKE_COMMAND} -E make_directory ${locale} COMMAND localedef -i ro_RO -f UTF-8 ${locale})
target_sources(remanence_tests PRIVATE ${locale}/LC_NUMERIC)

foreach(source ${sources})
    cmake_path(GET source STEM stem)
    if(stem MATCHES "^(.*)_test$")
        add_test(NAME ${CMAKE_MATCH_1} COMMAND remanence_tests ${CMAKE_MATCH_1} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(${CMAKE_MATCH_1} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
    endif()
endforeach()
# Labels are made once in a process, so each language needs its own.
foreach(language ro uk fa)
    add_test(NAME languages_${language} COMMAND remanence_tests languages WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(languages_${language} PROPERTIES ENVIRONMENT REMANENCE_TEST_LANGUAGE=${language})
endforeach()

# For scripts/bench.
foreach(bench cox engine chart window)
    add_executable(${bench}_bench bench/${bench}_bench.cpp)
    use_project_settings(${bench}_bench)
    target_link_libraries(${bench}_bench PRIVATE reliability loading diagnostics)
endforeach()
target_link_libraries(window_bench PRIVATE ui resources)
target_link_libraries(chart_bench PRIVATE ui_charts QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)

# For scripts/fuzz. Other builds compile them too, so that they are linted and keep up with the code.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzz.cpp)
foreach(source ${fuzzers})
    cmake_path(GET source STEM fuzzer)
    if(REMANENCE_SANITIZERS MATCHES address)
        add_executable(${fuzzer} ${source})
        target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(${fuzzer} OBJECT ${source})
    endif()
    use_project_settings(${fuzzer})
    target_link_libraries(${fuzzer} PRIVATE assets PkgConfig::libzip PkgConfig::libzstd)
endforeach()
if(REMANENCE_SANITIZERS MATCHES address)
    foreach(layer intake store)
        target_compile_options(${layer} PRIVATE -fsanitize=fuzzer-no-link)
        set_target_properties(${layer} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
    endforeach()
endif()
