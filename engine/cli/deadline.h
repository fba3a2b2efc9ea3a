/* --timeout. The library cannot be stopped at every moment, so a signal ends the process, and
 * whatever is to be said then has been prepared before. */
#ifndef CLI_DEADLINE_H
#define CLI_DEADLINE_H

#include "findings.h"
#include "options.h"
#include "outputs.h"

/* Starts the clock, if the command line asks for it. */
bool deadline_start(const CommandLine *line, Outputs *outputs, char **error);

/* Prepares the status timeout, with what is known by now. */
void deadline_prepare(const Findings *findings);

/* From now on this result is given when the time runs out. */
void deadline_keep_result(const ShieldsynthProgress *progress);

/* The answer has been printed, with this exit status. Only its explanation can be late now. Call
 * it while the deadline is held. */
void deadline_pass_answer(int exit_status);

/* Between these two calls, a deadline that passes has to wait. */
void deadline_hold(void);
void deadline_release(void);

/* The answer is there, and is written however long that takes. */
void deadline_cancel(void);

#endif
