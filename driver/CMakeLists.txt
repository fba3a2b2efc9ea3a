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

file(GLOB_RECURSE driver_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c)
list(FILTER driver_sources EXCLUDE REGEX "^cli/")
add_library(driver STATIC ${driver_sources} ${build_identity})
add_dependencies(driver build_identity)
include(reports/page/assets.cmake)
target_include_directories(driver PUBLIC .)
target_link_libraries(driver PUBLIC engine common PkgConfig::GLIB PkgConfig::HWLOC csv m
                             PRIVATE MPI::MPI_C PkgConfig::YAML)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(shieldbench ${cli_sources})
target_link_libraries(shieldbench PRIVATE driver)
# Otherwise every job's process would look up the same symbols again.
target_link_options(shieldbench PRIVATE LINKER:-z,now)
