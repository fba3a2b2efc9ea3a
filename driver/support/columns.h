/* The columns of runs.csv: which job it was, the engine's answer, and what was measured. */
#ifndef SUPPORT_COLUMNS_H
#define SUPPORT_COLUMNS_H

#include <stdbool.h>
#include <stddef.h>

/* Ends in NULL. */
const char *const *column_names(void);
size_t column_count(void);

/* column_count() when there is no such column. */
size_t column_index(const char *name);

/* Whether it is one of these columns, and holds a number, true or false. */
bool is_figure_column(const char *name);

/* Why a program may not fill a column of that name, or NULL if it may. */
const char *why_not_readable(const char *name);

#endif
