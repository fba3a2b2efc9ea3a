/* The plan of several folders together, and the one result that stands for each of its jobs. */
#ifndef MERGE_JOINING_H
#define MERGE_JOINING_H

#include "merge/source.h"

typedef struct {
    Plan *plan;          /* it points into the sources */
    const Found **found; /* by job; NULL where there is no result */
    bool *replaces;      /* by job: the output has a result that `run` would take for as good */
    guint overlaps;      /* results that were left out for another of the same job */
    guint outdated;      /* those that answer what a task asked under an earlier configuration */
} Joined;

/* The first source that has a task says what it asks, and the very first names the study. `output`
 * is the last of the sources, or NULL. Its own tasks are dropped when the others hold a whole study
 * without them. */
bool join_sources(const GPtrArray *sources, const SourceFolder *output, Joined *joined,
                  GError **error);
void joined_clear(Joined *joined);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Joined, joined_clear)

#endif
