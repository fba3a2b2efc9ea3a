/* What each program has said of its version, by the journal's "version" records. There can be
 * several, where the program's own bytes stayed the same and something behind them did not. */
#ifndef RESULTS_VERSIONS_H
#define RESULTS_VERSIONS_H

#include "plan/solver.h"

typedef GHashTable Versions;

Versions *versions_new(void);

/* Takes up a record of any kind. A "fresh" one makes the earlier versions void. */
void versions_take_record(Versions *versions, char **record);

/* Joined by "and"; NULL when there is none. The program has the key `version`, as below. */
char *versions_of(Versions *versions, const Program *program);

/* Returns its line for the journal, or NULL where it is known already. */
GString *versions_add(Versions *versions, const Program *program, const char *version);

#endif
