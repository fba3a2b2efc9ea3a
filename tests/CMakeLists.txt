# Every tests/AREA/test_NAME.c or test_NAME.sh is the test AREA/NAME; exit status 77 skips it.
# The other C files of an area, and those of tests/support, are linked into its C tests.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c */test_*.sh)
file(GLOB pages CONFIGURE_DEPENDS ../README.md ../docs/*.md)

if(NOT TARGET driver)
    list(FILTER tests EXCLUDE REGEX "^(driver|reports)/")
endif()
# These need the whole product as it is shipped.
if(NOT TARGET driver OR SHIELDBENCH_SANITIZE)
    list(FILTER tests EXCLUDE REGEX "^(cluster|docs|install)/")
    set(pages)
endif()

function(add_area_library area)
    file(GLOB sources CONFIGURE_DEPENDS ${area}/*.c support/*.c)
    list(FILTER sources EXCLUDE REGEX "/test_[^/]*$")
    if(sources)
        add_library(tests_${area} STATIC ${sources})
        set(scope PUBLIC)
    else()
        add_library(tests_${area} INTERFACE)
        set(scope INTERFACE)
    endif()
    target_include_directories(tests_${area} ${scope} .)
    if(area MATCHES "^(driver|reports)$")
        target_include_directories(tests_${area} ${scope} ../driver)
        target_link_libraries(tests_${area} ${scope} driver)
    else()
        target_include_directories(tests_${area} ${scope} ../engine)
    endif()
    target_link_libraries(tests_${area} ${scope} engine)
endfunction()

function(add_project_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300 ENVIRONMENT
        "SHIELDBENCH_SOURCE=${PROJECT_SOURCE_DIR};SHIELDBENCH_BUILD=${PROJECT_BINARY_DIR}")
endfunction()

foreach(test IN LISTS tests)
    string(REGEX MATCH "^(.*)/test_(.*)\\.(c|sh)$" _ ${test})
    set(area ${CMAKE_MATCH_1})
    set(name ${CMAKE_MATCH_2})
    if(CMAKE_MATCH_3 STREQUAL "sh")
        add_project_test(${area}/${name} bash ${CMAKE_CURRENT_SOURCE_DIR}/${test})
    else()
        if(NOT TARGET tests_${area})
            add_area_library(${area})
        endif()
        add_executable(test_${area}_${name} ${test})
        target_link_libraries(test_${area}_${name} PRIVATE tests_${area})
        set_target_properties(test_${area}_${name} PROPERTIES
                              RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        add_project_test(${area}/${name} test_${area}_${name})
    endif()
endforeach()

target_link_libraries(tests_tlsf PUBLIC tests_readers)
target_link_libraries(test_oracle_monitors PRIVATE tests_readers)

# The checker's tests judge by the oracle, and one puts faulty functions in place of the solver's.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS verify/test_planted_faults.c)
file(STRINGS verify/test_planted_faults.c wrapped REGEX "^WRAP")
string(REGEX MATCHALL "[a-z_]+" wrapped "${wrapped}")
list(TRANSFORM wrapped PREPEND LINKER:--wrap=)
target_link_options(test_verify_planted_faults PRIVATE ${wrapped})
target_link_libraries(tests_verify INTERFACE tests_oracle)

if(TARGET driver)
    add_subdirectory(fuzz)
    add_library(mock_cluster MODULE driver/mock/cluster.c)
endif()

# Each page of the manual that shows commands is the test docs/PAGE.
foreach(page IN LISTS pages)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
    file(STRINGS ${page} blocks REGEX "^ *```(sh|console) *$")
    if(blocks)
        get_filename_component(name ${page} NAME)
        add_project_test(docs/${name} bash ${CMAKE_CURRENT_SOURCE_DIR}/docs/run-page ${page})
    endif()
endforeach()

# It builds the whole product again, so it starts first.
if(TEST install/clone)
    set_tests_properties(install/clone PROPERTIES COST 1000 TIMEOUT 1200)
endif()
