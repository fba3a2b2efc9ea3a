# Writes to OUTPUT the definitions that support/build_identity.h declares.
file(GLOB_RECURSE files RELATIVE ${SOURCE}/engine ${SOURCE}/engine/*.c ${SOURCE}/engine/*.h)
list(FILTER files EXCLUDE REGEX "^cli/")
set(digests ${TOOLCHAIN})
foreach(file IN LISTS files)
    file(SHA256 ${SOURCE}/engine/${file} digest)
    string(APPEND digests ${digest})
endforeach()
string(SHA256 solver ${digests})
string(SUBSTRING ${solver} 0 16 solver)

if(EXISTS ${SOURCE}/.git)
    execute_process(COMMAND git --no-optional-locks describe --always --abbrev=12 --exclude=*
                    WORKING_DIRECTORY ${SOURCE} OUTPUT_VARIABLE commit
                    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    execute_process(COMMAND git --no-optional-locks status --porcelain -- engine driver
                    WORKING_DIRECTORY ${SOURCE} OUTPUT_VARIABLE changes ERROR_QUIET)
endif()
if("${commit}" STREQUAL "")
    set(commit unknown)
elseif(NOT changes STREQUAL "")
    string(APPEND commit -dirty)
endif()

file(CONFIGURE OUTPUT ${OUTPUT} @ONLY CONTENT [[
#include "support/build_identity.h"

const char solver_build[] = "@solver@";
const char source_commit[] = "@commit@";
]])
