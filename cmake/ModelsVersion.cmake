# The library `models_version`, which holds a hash of all source that a cached result can follow from. It is a library
# of its own, so that a new hash compiles one small file and no other.

if(CMAKE_SCRIPT_MODE_FILE)
    file(STRINGS ${LIST} sources ENCODING UTF-8)
    set(hashes)
    foreach(source ${sources})
        file(READ ${ROOT}/${source} text)
        # A checkout on Windows is the same source.
        string(REPLACE "\r\n" "\n" text "${text}")
        string(SHA256 hash "${text}")
        string(APPEND hashes "${source} ${hash}\n")
    endforeach()
    string(SHA256 version "${hashes}")
    file(WRITE ${OUTPUT} "#include \"core/assessment/models_version.h\"\n\n"
                         "const char* remanence::modelsVersion() {\n    return \"${version}\";\n}\n")
    return()
endif()

block()
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
        core/*.cpp core/*.h core/*.csv core/*.json core/*.sql resources/knowledge/*)
    # The list changes when a file is removed, which no date of a file would show.
    set(list ${PROJECT_BINARY_DIR}/models_sources.txt)
    list(JOIN sources "\n" lines)
    file(CONFIGURE OUTPUT ${list} CONTENT "${lines}\n" @ONLY)

    set(output ${PROJECT_BINARY_DIR}/models_version.cpp)
    list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/)
    add_custom_command(OUTPUT ${output}
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DLIST=${list} -DOUTPUT=${output} -P ${CMAKE_CURRENT_LIST_FILE}
        DEPENDS ${sources} ${list} ${CMAKE_CURRENT_LIST_FILE}
        COMMENT "Hashing the source of the models" VERBATIM)
    add_library(models_version STATIC ${output})
    use_project_settings(models_version)
endblock()
