# Runs in every build, and touches its output only when the engine or the commit has changed.
set(build_identity ${CMAKE_CURRENT_BINARY_DIR}/build_identity.c)
get_directory_property(compile_options COMPILE_OPTIONS)
list(FILTER compile_options EXCLUDE REGEX "^-(W|fmacro-prefix-map)")
string(SHA256 toolchain "${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION} ${CMAKE_BUILD_TYPE} \
${CMAKE_C_FLAGS} ${compile_options}")
add_custom_target(build_identity
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DTOOLCHAIN=${toolchain}
            -DOUTPUT=${build_identity} -P ${CMAKE_CURRENT_SOURCE_DIR}/build_identity.cmake
    BYPRODUCTS ${build_identity}
    VERBATIM)

file(GLOB_RECURSE driver_sources CONFIGURE_DEPENDS *.c)
file(GLOB program_sources CONFIGURE_DEPENDS cli/*.c)
set(mpi_sources dispatch/inbox.c dispatch/launcher.c dispatch/link.c)
list(TRANSFORM mpi_sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
list(REMOVE_ITEM driver_sources ${program_sources} ${mpi_sources})
add_library(driver STATIC ${driver_sources} ${build_identity})
add_dependencies(driver build_identity)
include(reports/page/assets.cmake)
target_include_directories(driver PUBLIC .)
target_link_libraries(driver PUBLIC engine common PkgConfig::GLIB PkgConfig::HWLOC csv m
                             PRIVATE Threads::Threads PkgConfig::YAML)

# MPI is compiled into the program and not the library, so that the tests can try a second one.
add_library(commands OBJECT ${program_sources})
target_link_libraries(commands PUBLIC driver)
function(add_shieldbench name mpi)
    add_executable(${name} ${mpi_sources})
    target_link_libraries(${name} PRIVATE commands ${mpi})
    # Otherwise every job's process would look up the same symbols again.
    target_link_options(${name} PRIVATE LINKER:-z,now)
endfunction()

add_shieldbench(shieldbench MPI::MPI_C)
pkg_check_modules(MPICH QUIET IMPORTED_TARGET mpich)
if(MPICH_FOUND AND NOT SHIELDBENCH_SANITIZE AND (BUILD_TESTING OR NOT DEFINED BUILD_TESTING))
    add_shieldbench(shieldbench_mpich PkgConfig::MPICH)
    set_target_properties(shieldbench_mpich PROPERTIES
                          RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endif()
