/* `shieldbench merge`: one result folder from several. It needs neither the study's files nor the
 * build that ran it. */
#ifndef MERGE_MERGE_H
#define MERGE_MERGE_H

#include "merge/joining.h"

typedef struct {
    GPtrArray *sources; /* the inputs, the one with the latest run first, and then the output */
    GPtrArray *warnings;
    Joined joined;
    Choice *choices;
    Store *store;
} Merge;

void merge_clear(Merge *merge);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Merge, merge_clear)

/* Reads the folders and claims the output, whose results take part too. When this fails, no result
 * has been changed. */
bool merge_prepare(Merge *merge, const GPtrArray *inputs, const char *output, GError **error);

bool merge_write(Merge *merge, GError **error);

#endif
