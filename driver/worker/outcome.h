/* All that a job brings back, so that the rank that ran it needs no disk. */
#ifndef WORKER_OUTCOME_H
#define WORKER_OUTCOME_H

#include "support/packing.h"
#include "support/row.h"

#define LOG_EXTENSION "log"

typedef struct {
    char *extension; /* of a circuit's format, or of the log */
    GBytes *bytes;
} JobFile;

/* What its surroundings did to a job, which must then run again. The cell `disturbed` says more. */
typedef enum {
    NOT_INTERRUPTED,
    INTERRUPTED_BY_SUSPENSION,
    INTERRUPTED_BY_SHORTAGE,
    INTERRUPTED_BY_STOPPED_PROCESS, /* which the program may have stopped itself */
} Interruption;

/* A text that is absent is empty. */
typedef struct {
    Row *row;
    GString *explanation; /* of an error */
    GString *warnings;
    Interruption interruption;
    GArray *files;   /* JobFile */
    GString *record; /* the row and the files as a line of the journal, once it is sealed */
} Outcome;

/* The next two have no files yet. */
Outcome *outcome_of_result(const ShieldsynthResult *result);
Outcome *outcome_new(Status status, const char *format, ...) G_GNUC_PRINTF(2, 3);
void outcome_free(Outcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcome, outcome_free)

void outcome_add_file(Outcome *outcome, const char *extension, const void *bytes, size_t size);

/* Adds to the row's message, after what is there. */
void outcome_add_message(Outcome *outcome, const char *format, ...) G_GNUC_PRINTF(2, 3);

void pack_outcome(GString *packed, const Outcome *outcome);
Outcome *unpack_outcome(Unpacker *unpacker);

#endif
