/* The three commands. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "conclusion.h"

/* Each returns NULL, and an error, when it could not get as far as a result. `outputs` learns
 * which files a shield is to be written to. */
ShieldsynthResult *run_synthesis(const CommandLine *line, Outputs *outputs, UsageError *error);
ShieldsynthResult *run_check(const CommandLine *line, Outputs *outputs, UsageError *error);
char *run_simulation(const CommandLine *line, UsageError *error);

#endif
