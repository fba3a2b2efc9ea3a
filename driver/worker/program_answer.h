/* What a program says, by its exit status and its output. */
#ifndef WORKER_PROGRAM_ANSWER_H
#define WORKER_PROGRAM_ANSWER_H

#include "worker/outcome.h"
#include "worker/scanner.h"

/* In both, the scanner has had all the output, and is not yet finished. */

/* For a program that exited within its limits, after `wall_s`. `log` has both streams. */
Outcome *read_answer(const Reading *reading, Scanner *scanner, int exit_status, double wall_s,
                     const GString *log);

/* Adds only the figures to an outcome whose status is settled, as that of a program which
 * `was_cut_off` by a limit or a signal. */
void add_figures(const Reading *reading, Scanner *scanner, bool was_cut_off, Outcome *outcome);

#endif
