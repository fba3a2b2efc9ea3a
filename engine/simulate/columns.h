/* Which of a trace's columns a circuit reads, and which it adds. */
#ifndef SIMULATE_COLUMNS_H
#define SIMULATE_COLUMNS_H

#include "aig/aig.h"
#include "readers/trace.h"

#define NO_SIGNAL G_MAXUINT

/* Holds one bit, or a bus as a number. */
typedef struct {
    guint place; /* in the trace; NO_COLUMN for one that is added */
    char *name;  /* of one that is added */
    bool is_bus;
    GArray *bits; /* guint: its signals or outputs, the least first */
} TraceColumn;

typedef struct {
    /* The circuit's inputs, then the signals that it corrects without reading them. */
    GPtrArray *signals;
    guint *proposals; /* for each output, the signal that it corrects, or NO_SIGNAL */
    GArray *read;     /* TraceColumn; a clock or reset may have none */
    GArray *added;    /* TraceColumn; the last is `deviation`, and has no bits */
    /* TraceColumn: added after those, for the buses that the trace gives bit by bit. */
    GArray *joined_signals, *joined_outputs;
    bool *is_replaced; /* for each of the trace's, whether one is added under its name */
} TraceColumns;

TraceColumns *trace_columns_new(const Aig *circuit, const Trace *trace, GError **error);
void trace_columns_free(TraceColumns *columns);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TraceColumns, trace_columns_free)

#endif
