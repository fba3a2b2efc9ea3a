/* A trace as a CSV table: a header that names the signals, then a row for each step. */
#ifndef READERS_TRACE_H
#define READERS_TRACE_H

#include "support/source.h"

typedef struct {
    const char *text; /* without quotes, the space around it, or a guard against formulas */
    gsize offset;     /* in the source */
} Cell;

typedef struct {
    const Source *source;
    char separator; /* a comma, a semicolon or a tab */
    guint column_count;
    guint step_count;
    GArray *cells; /* Cell: the header, then the steps, row by row */
    GStringChunk *texts;
} Trace;

/* Reads RFC 4180 and what spreadsheets make of it. Blank rows are skipped. Every cell is kept as
 * text, so columns that are no signal may hold anything. The source must outlive the trace. */
Trace *read_trace(const Source *source, GError **error);
void trace_free(Trace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trace, trace_free)

/* Columns and steps count from 0. */
const char *trace_column_name(const Trace *trace, guint column);
const char *trace_text(const Trace *trace, guint step, guint column);

#define NO_COLUMN G_MAXUINT

/* The first column of that name from `column` on, or NO_COLUMN. */
guint trace_next_column(const Trace *trace, const char *name, guint column);

/* Finds the one column of that name. The error offers the nearest spelling. */
bool trace_find_column(const Trace *trace, const char *name, guint *column, GError **error);

/* Reads a cell as a Boolean. The error names the column, the value and its place. */
bool trace_value(const Trace *trace, guint step, guint column, bool *value, GError **error);

/* Reads it as a number of `width` bits, the least first: decimal, or after 0x or 0b. */
bool trace_bus_value(const Trace *trace, guint step, guint column, bool *bits, guint width,
                     GError **error);

/* Shows the first cell whose text rests on a guess of the file's code page, if there is one. */
void trace_warn_of_code_page(const Trace *trace, GString *warnings);

#endif
