# The programs take archives where there are any: loading the shared C++ runtime, which BuDDy and
# CaDiCaL ask for, takes longer than a small synthesis.
include(../cmake/Buddy.cmake)
find_library(CADICAL_LIBRARY NAMES libcadical.a cadical REQUIRED)
find_path(CADICAL_INCLUDE_DIR ccadical.h REQUIRED)
find_library(CXX_ARCHIVE libstdc++.a HINTS ${CMAKE_C_IMPLICIT_LINK_DIRECTORIES})
if(CXX_ARCHIVE AND NOT SHIELDBENCH_SANITIZE)
    set(cxx_runtime ${CXX_ARCHIVE} -static-libgcc)
else()
    set(cxx_runtime stdc++)
endif()

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c)
list(FILTER engine_sources EXCLUDE REGEX "^cli/|bdd_streams")
add_library(engine_objects OBJECT ${engine_sources})
target_include_directories(engine_objects PRIVATE include .)
target_include_directories(engine_objects SYSTEM PRIVATE ${BUDDY_INCLUDE_DIR} ${CADICAL_INCLUDE_DIR})
target_link_libraries(engine_objects PRIVATE PkgConfig::GLIB Threads::Threads)
set_target_properties(engine_objects PROPERTIES
                      POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)

# For the programs and the tests.
add_library(engine STATIC $<TARGET_OBJECTS:engine_objects>)
target_include_directories(engine INTERFACE include ${BUDDY_INCLUDE_DIR})
target_link_libraries(engine PUBLIC PkgConfig::GLIB Threads::Threads ${BUDDY_ARCHIVE} csv m)
target_link_options(engine INTERFACE ${count_recursions})
target_link_libraries(engine PUBLIC ${CADICAL_LIBRARY} ${cxx_runtime} m)

# For other people's programs: it exports what shieldsynth.h declares, and nothing else.
add_library(libshieldsynth SHARED $<TARGET_OBJECTS:engine_objects> support/bdd_streams.c)
target_include_directories(libshieldsynth INTERFACE include)
target_link_libraries(libshieldsynth PRIVATE PkgConfig::GLIB Threads::Threads ${BUDDY_ARCHIVE} csv m)
target_link_libraries(libshieldsynth PRIVATE ${CADICAL_LIBRARY} stdc++)
target_link_options(libshieldsynth PRIVATE LINKER:--exclude-libs,ALL ${count_recursions} ${lend_streams})
set_target_properties(libshieldsynth PROPERTIES OUTPUT_NAME shieldsynth
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(shieldsynth ${cli_sources})
target_link_libraries(shieldsynth PRIVATE engine common rt)
