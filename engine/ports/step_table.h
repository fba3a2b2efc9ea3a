/* A trace for people: a row for each step, and a column for each signal or bus. */
#ifndef PORTS_STEP_TABLE_H
#define PORTS_STEP_TABLE_H

#include <glib.h>

/* The table is an array that owns its texts, and the caller adds each cell to it. The first row
 * holds the names. A note, which may be NULL or empty, follows a row's cells. */
void step_table_end_row(GPtrArray *table, const char *note);

/* Each cell is set to the right of its column, and each row after `indent`. */
void step_table_print(const GPtrArray *table, const char *indent, GString *text);

#endif
