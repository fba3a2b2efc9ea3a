/* Whether a result in the journal is still the answer to its task. */
#ifndef RESULTS_STANDING_H
#define RESULTS_STANDING_H

#include "results/store.h"

/* What the whole journal tells about its programs. */
typedef struct PastRuns PastRuns;

/* For the journal in that folder, whose meta.yaml has not been rewritten yet. */
PastRuns *past_runs_new(const char *folder);
void past_runs_free(PastRuns *past);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PastRuns, past_runs_free)

/* Takes every record, before any is judged. */
void past_runs_add(PastRuns *past, char **record);

/* `*row` is the record's, and is replaced by one that is read anew where the reading has changed.
 */
Staleness staleness_of(PastRuns *past, char **record, const Task *task, Row **row);

/* The same for a result that is known to be of this task and solver, by how it ended. */
Staleness staleness_of_ending(char **record, const Row *row, const Task *task);

/* A line for the journal, if results have been kept with the help of meta.yaml; else NULL. */
GString *past_runs_record(const PastRuns *past);

#endif
