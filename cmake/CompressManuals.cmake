# Run by cpack on the staged tree: Debian keeps manual pages compressed.
file(GLOB_RECURSE pages ${CPACK_TEMPORARY_DIRECTORY}/shieldsynth.1
                        ${CPACK_TEMPORARY_DIRECTORY}/shieldbench.1)
execute_process(COMMAND gzip -9 --no-name ${pages} COMMAND_ERROR_IS_FATAL ANY)
