/* A trace for people: a row for each step, and a column for each signal or bus. */
#ifndef PORTS_STEP_TABLE_H
#define PORTS_STEP_TABLE_H

#include <glib.h>

typedef struct StepTable StepTable;

StepTable *step_table_new(void);
void step_table_free(StepTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(StepTable, step_table_free)

/* Takes the text. The first row holds the names. */
void step_table_add(StepTable *table, char *cell);
/* The note, which may be NULL or empty, follows the row's cells. */
void step_table_end_row(StepTable *table, const char *note);

/* Each cell is set to the right of its column, and each row after `indent`. */
void step_table_print(const StepTable *table, const char *indent, GString *text);

#endif
