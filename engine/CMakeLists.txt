find_library(BUDDY_LIBRARY bdd REQUIRED)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.c)
list(FILTER engine_sources EXCLUDE REGEX "/engine/cli/")
add_library(engine STATIC ${engine_sources})
target_include_directories(engine PUBLIC include PRIVATE .)
target_link_libraries(engine PUBLIC PkgConfig::GLIB ${BUDDY_LIBRARY} m)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
if(cli_sources)
    add_executable(shieldsynth ${cli_sources})
    target_link_libraries(shieldsynth PRIVATE engine)
endif()
