# Finds BuDDy, and refuses one that the engine cannot bound or whose internals differ.
find_library(BUDDY_ARCHIVE NAMES libbdd.a bdd REQUIRED)
find_path(BUDDY_INCLUDE_DIR bdd.h REQUIRED)

# From its archive, BuDDy's recursions pass through support/bdd_table.c, which bounds them.
set(count_recursions -Wl,--wrap=bdd_makenode)
# An archive that was built for programs cannot reach the standard streams from a shared library, so
# support/bdd_streams.c stands in for them.
set(lend_streams -Wl,--wrap=stdout,--wrap=stderr)

function(refuse_buddy cause)
    set(found ${BUDDY_ARCHIVE})
    # The next run looks again, so that it sees a BuDDy that has been installed since.
    unset(BUDDY_ARCHIVE CACHE)
    unset(BUDDY_INCLUDE_DIR CACHE)
    message(FATAL_ERROR "Cannot use the BuDDy in ${found}: ${cause}.\n"
            "Install Debian's libbdd-dev. Or build BuDDy 2.4 with "
            "'./configure --enable-static --with-pic' and no link-time optimisation, "
            "and name its prefix with -DCMAKE_PREFIX_PATH.")
endfunction()

function(check_buddy)
    if(NOT BUDDY_ARCHIVE MATCHES "\\.a$")
        refuse_buddy("its recursions can be bounded only in the static archive libbdd.a")
    endif()
    set(engine ${PROJECT_SOURCE_DIR}/engine)
    set(probe ${PROJECT_SOURCE_DIR}/cmake/buddy_probe.c)
    set(includes "-DINCLUDE_DIRECTORIES=${engine};${BUDDY_INCLUDE_DIR};${GLIB_INCLUDE_DIRS}")
    try_run(status is_linked ${CMAKE_CURRENT_BINARY_DIR}/probe ${probe}
            CMAKE_FLAGS "${includes}" LINK_OPTIONS ${count_recursions}
            LINK_LIBRARIES ${BUDDY_ARCHIVE} m
            COMPILE_OUTPUT_VARIABLE log RUN_OUTPUT_VARIABLE difference)
    if(NOT is_linked)
        message(NOTICE "${log}")
        refuse_buddy("a program that uses the internals of BuDDy 2.4 does not link with it")
    elseif(NOT status STREQUAL "0")
        if(NOT difference MATCHES "^it")
            set(difference "a program that uses the internals of BuDDy 2.4 crashes with it")
        endif()
        refuse_buddy("${difference}")
    endif()
    try_compile(is_linked ${CMAKE_CURRENT_BINARY_DIR}/probe
                SOURCES ${probe} ${engine}/support/bdd_streams.c
                CMAKE_FLAGS "${includes}" COMPILE_DEFINITIONS -fPIC -fno-sanitize=all
                LINK_OPTIONS -shared -Wl,-z,text -Wl,--exclude-libs,ALL ${count_recursions}
                             ${lend_streams}
                LINK_LIBRARIES ${BUDDY_ARCHIVE} m)
    if(NOT is_linked)
        refuse_buddy("its code is not position-independent, so the shared library cannot hold it")
    endif()
    unset(status CACHE)
    unset(is_linked CACHE)
endfunction()

check_buddy()
