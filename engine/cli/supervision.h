/* Ties the library's progress to the terminal's line, --stats and --timeout. */
#ifndef CLI_SUPERVISION_H
#define CLI_SUPERVISION_H

#include "options.h"

/* Call it once the request has its settings. */
void supervise(ShieldsynthRequest *request, const CommandLine *line);

/* For work of which the library does not tell. `stage` is a literal. */
void enter_stage(const char *stage);

enum {
    NOT_REFUSED = -1
};

/* A refusal is printed before its explanation is sought. This is its exit status from then on, and
 * NOT_REFUSED before. */
int printed_refusal(void);

#endif
