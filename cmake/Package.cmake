# What `cmake --install` lays down, and the Debian package that `cpack` makes of it.

include(GNUInstallDirs)
install(TARGETS remanence)
install(FILES resources/remanence.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/remanence.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps)
install(FILES resources/remanence.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/remanence)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/remanence)

set(CPACK_PACKAGE_CONTACT "The Remanence project <remanence@example.org>" CACHE STRING "Who hands the package out")
set(packaged ${PROJECT_BINARY_DIR}/packaged)

function(install_gzipped file destination)
    cmake_path(GET file FILENAME name)
    execute_process(COMMAND gzip -9 --no-name --stdout ${file} OUTPUT_FILE ${packaged}/${name}.gz)
    install(FILES ${packaged}/${name}.gz DESTINATION ${destination})
endfunction()

# SQLiteCpp is linked into the program, so its notice goes wherever the program goes.
find_file(SQLITECPP_NOTICE libsqlitecpp-dev/copyright PATHS /usr/share/doc DOC "SQLiteCpp's licence, as it came with it")
file(READ docs/licences.md copyright)
if(SQLITECPP_NOTICE)
    file(READ ${SQLITECPP_NOTICE} notice)
    string(APPEND copyright "\n## The notice of SQLiteCpp\n\n" "${notice}")
else()
    message(WARNING "Set SQLITECPP_NOTICE before you pass this build on.")
endif()
file(WRITE ${packaged}/copyright "${copyright}")
install(FILES ${packaged}/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/remanence)

string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
file(WRITE ${packaged}/changelog "remanence (${PROJECT_VERSION}) stable; urgency=medium\n\n"
    "  * The manual in docs describes this version.\n\n -- ${CPACK_PACKAGE_CONTACT}  ${today}\n")
if(UNIX)
    install_gzipped(${packaged}/changelog ${CMAKE_INSTALL_DATADIR}/doc/remanence)
    install_gzipped(${PROJECT_SOURCE_DIR}/resources/remanence.1 ${CMAKE_INSTALL_MANDIR}/man1)
endif()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS docs/licences.md resources/remanence.1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME remanence)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Maintenance planning for transformers and switchgear")
set(CPACK_PACKAGE_DESCRIPTION "Tells which transformers, breakers, current transformers and bushings need\nwork, by when, and why.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, fonts-inter, fonts-dejavu-core, tzdata")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, shared-mime-info, hicolor-icon-theme")
include(CPack)
