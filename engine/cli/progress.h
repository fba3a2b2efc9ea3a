/* What a long run shows on standard error. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "findings.h"

/* From two seconds after the first call, a terminal has a line with the stage, the time, the BDD
 * nodes and the findings. A timer draws it, since one BDD operation can take minutes. */
void progress_show(const Findings *findings);

/* Prints the rows of the table that are new. */
void progress_show_statistics(const char *table);

/* Takes the line away for good. A signal handler may call it. */
void progress_end(void);

#endif
