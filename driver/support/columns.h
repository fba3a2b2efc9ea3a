/* The columns of runs.csv: which job it was, the engine's answer, and what was measured. */
#ifndef SUPPORT_COLUMNS_H
#define SUPPORT_COLUMNS_H

#include <stddef.h>

/* Ends in NULL. */
const char *const *column_names(void);
size_t column_count(void);

/* column_count() when there is no such column. */
size_t column_index(const char *name);

#endif
