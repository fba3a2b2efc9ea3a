# What `cmake --install` and `cpack -G DEB` deliver. No installed file names the prefix, so the
# tree works wherever it is moved.
include(GNUInstallDirs)

# Everything that is installed, without the tests.
add_custom_target(product)
add_dependencies(product libshieldsynth)

install(TARGETS libshieldsynth)
install(FILES engine/include/shieldsynth.h TYPE INCLUDE)

file(RELATIVE_PATH includedir_from_pkgconfig
     ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/shieldsynth.pc.in shieldsynth.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/shieldsynth.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

function(install_program program)
    set(manual ${PROJECT_SOURCE_DIR}/docs/man)
    set(page ${PROJECT_BINARY_DIR}/${program}.1)
    add_custom_command(OUTPUT ${page}
        COMMAND bash ${manual}/generate $<TARGET_FILE:${program}> ${manual}/${program}.1.in ${page}
        DEPENDS ${program} ${manual}/generate ${manual}/${program}.1.in
        VERBATIM)
    add_custom_target(${program}_manual ALL DEPENDS ${page})
    add_dependencies(product ${program} ${program}_manual)

    install(TARGETS ${program})
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES docs/completion/shieldbench.bash RENAME ${program}
            DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endfunction()

# These keep the layout of the checkout, so that the manual's commands and links hold there too.
set(shared ${CMAKE_INSTALL_DATADIR}/shieldbench)
install(FILES README.md LICENSE DESTINATION ${shared})
install(DIRECTORY docs benchmarks DESTINATION ${shared}
        REGEX "/(docs/man|docs/completion|benchmarks/measure)$" EXCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

install_program(shieldsynth)
if(TARGET shieldbench)
    install_program(shieldbench)
    install(DIRECTORY configs DESTINATION ${shared} USE_SOURCE_PERMISSIONS)
    install(DIRECTORY results/reference DESTINATION ${shared}/results)
    install(PROGRAMS slurm/run.sbatch slurm/array slurm/scaling DESTINATION ${shared}/slurm)
    install(FILES slurm/submitting.sh DESTINATION ${shared}/slurm)
    # A cluster's MPI lies outside the system's folders, and is found without its module too.
    set_target_properties(shieldbench PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS openmpi-bin)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS gnuplot-nox)
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS slurm-client)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/CompressManuals.cmake)
set(CPACK_PACKAGE_CONTACT "the shieldbench authors")
set(CPACK_PACKAGE_DESCRIPTION
    "A shield is a circuit that corrects a design's outputs when they would break a
safety specification. shieldsynth and its C library synthesize and check
shields; shieldbench runs studies of them on MPI ranks.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
