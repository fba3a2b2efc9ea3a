cmake_minimum_required(VERSION 3.20)
project(shieldbench VERSION 1.2.0 LANGUAGES C
        DESCRIPTION "Shield synthesis, and a distributed benchmark runner for it")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

option(SHIELDBENCH_WERROR "Treat compiler warnings as errors" OFF)
option(SHIELDBENCH_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
set(SHIELDBENCH_DRIVER AUTO CACHE STRING
    "Build shieldbench: ON, OFF, or AUTO for where MPI, hwloc and libyaml are found")

add_compile_definitions(_GNU_SOURCE SHIELDBENCH_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wvla
                    -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wundef)
# Assertions name their file from the top of the tree, wherever it was built.
add_compile_options(-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
if(SHIELDBENCH_WERROR)
    add_compile_options(-Werror)
    add_compile_definitions(GLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_68
                            GLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_68)
endif()
if(SHIELDBENCH_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g)
    add_link_options(-fsanitize=address,undefined)
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.68)

if(SHIELDBENCH_DRIVER)
    if(NOT SHIELDBENCH_DRIVER STREQUAL "AUTO")
        set(required REQUIRED)
    endif()
    find_package(MPI ${required} COMPONENTS C)
    pkg_check_modules(HWLOC ${required} IMPORTED_TARGET hwloc>=2.4)
    pkg_check_modules(YAML ${required} IMPORTED_TARGET yaml-0.1)
endif()

add_subdirectory(common)
add_subdirectory(engine)
if(SHIELDBENCH_DRIVER AND MPI_C_FOUND AND HWLOC_FOUND AND YAML_FOUND)
    add_subdirectory(driver)
elseif(SHIELDBENCH_DRIVER)
    message(NOTICE "Building the engine alone: shieldbench needs MPI, hwloc and libyaml")
endif()

include(cmake/Install.cmake)

option(BUILD_TESTING "Build the tests" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
