/* --timeout. The library cannot be stopped at every moment, so a signal ends the process, and
 * whatever is to be said then has been prepared before. */
#ifndef CLI_DEADLINE_H
#define CLI_DEADLINE_H

#include "options.h"
#include "outputs.h"

/* Starts the clock, if the command line asks for it. */
bool deadline_start(const CommandLine *line, Outputs *outputs, char **error);

/* Prepares the status timeout for this stage. */
void deadline_enter_stage(const char *stage);

/* From now on this result is given when the time runs out. */
void deadline_keep_result(const ShieldsynthProgress *progress);

/* The answer is there, and is written however long that takes. */
void deadline_cancel(void);

#endif
