# One library for each layer, and a check that its includes point only at layers that it may use.

find_program(CCACHE ccache)
if(CCACHE)
    # Without the first, ccache passes over every file that uses a precompiled header. The second lets a clone in
    # another folder use what this one compiled without such a header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

function(use_project_settings target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        # Members that an initialiser leaves out take their defaults on purpose.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-missing-field-initializers)
        # GCC 12 reports the inactive members of std::variant and std::optional as uninitialised.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${REMANENCE_STRICT})
endfunction()

# Precompiles the headers once under `name`, for every target that names it as its PRECOMPILED.
function(add_precompiled name)
    cmake_parse_arguments(arg "" "" "HEADERS;LIBRARIES" ${ARGN})
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    use_project_settings(${name})
    target_link_libraries(${name} PRIVATE ${arg_LIBRARIES})
    target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
endfunction()

# add_layer(name FOLDER dir [WITH_SUBFOLDERS] [USES layers] [LIBRARIES private] [PUBLIC_LIBRARIES public]
#           [PRECOMPILED name])
function(add_layer name)
    cmake_parse_arguments(arg "WITH_SUBFOLDERS" "FOLDER;PRECOMPILED" "USES;LIBRARIES;PUBLIC_LIBRARIES" ${ARGN})
    set(glob GLOB)
    if(arg_WITH_SUBFOLDERS)
        set(glob GLOB_RECURSE)
    endif()
    file(${glob} files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${arg_FOLDER}/*.cpp ${PROJECT_SOURCE_DIR}/${arg_FOLDER}/*.h)
    add_library(${name} STATIC ${files})
    use_project_settings(${name})
    target_link_libraries(${name} PUBLIC ${arg_USES} ${arg_PUBLIC_LIBRARIES} PRIVATE ${arg_LIBRARIES})
    if(arg_PRECOMPILED)
        target_precompile_headers(${name} REUSE_FROM ${arg_PRECOMPILED})
    endif()

    set(reachable)
    foreach(file ${files})
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        list(APPEND reachable ${folder})
    endforeach()
    foreach(used ${arg_USES})
        get_target_property(folders ${used} REACHABLE_FOLDERS)
        list(APPEND reachable ${folders})
    endforeach()
    list(REMOVE_DUPLICATES reachable)
    set_target_properties(${name} PROPERTIES REACHABLE_FOLDERS "${reachable}")
    foreach(file ${files})
        file(STRINGS ${file} includes REGEX "^#include \"")
        foreach(line ${includes})
            string(REGEX REPLACE "^#include \"(.*)/[^/]*\".*" "\\1" folder "${line}")
            if(NOT folder IN_LIST reachable)
                message(SEND_ERROR "${file} includes from ${folder}, which the layer ${name} may not use")
            endif()
        endforeach()
    endforeach()
endfunction()
