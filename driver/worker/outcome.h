/* All that a job brings back, so that the rank that ran it needs no disk. */
#ifndef WORKER_OUTCOME_H
#define WORKER_OUTCOME_H

#include <glib.h>
#include <shieldsynth.h>

typedef struct {
    char *extension;
    GBytes *bytes;
} CircuitFile;

typedef struct {
    GStrv cells;       /* one for each column of runs.csv; "" when unknown */
    char *explanation; /* of an error; "" when there is none, like the warnings */
    GString *warnings;
    GArray *files; /* CircuitFile */
} Outcome;

Outcome *outcome_new(const ShieldsynthResult *result);
void outcome_free(Outcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcome, outcome_free)

const char *outcome_get(const Outcome *outcome, const char *column);
void outcome_set(Outcome *outcome, const char *column, const char *format, ...) G_GNUC_PRINTF(3, 4);
void outcome_add_file(Outcome *outcome, const char *extension, const void *bytes, size_t size);

/* Floating. */
GVariant *outcome_to_value(const Outcome *outcome);
Outcome *outcome_from_value(GVariant *value);

#endif
