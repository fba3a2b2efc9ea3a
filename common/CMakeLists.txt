# What both programs need, and the library does not.
add_library(common STATIC support/arguments.c support/quantity.c)
target_include_directories(common PUBLIC .)
target_link_libraries(common PUBLIC PkgConfig::GLIB m PRIVATE engine)
