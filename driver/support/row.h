/* A job's result: a row of runs.csv. It is one small block, released with g_free(), since rank 0
 * holds them all. Besides the columns of column_names() it may have any others. */
#ifndef SUPPORT_ROW_H
#define SUPPORT_ROW_H

#include "support/status.h"

#include <glib.h>

typedef struct Row Row;

/* Where a key comes twice, the later value counts. */
Row *row_new(const char *const *keys, const char *const *values, size_t count);

/* Replaces the row by one with that cell changed. */
void row_set(Row **row, const char *column, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* "" when the value is unknown. */
const char *row_get(const Row *row, const char *column);

/* NAN when the value is unknown. */
double row_number(const Row *row, const char *column);

/* STATUS_ERROR also when the cell names no status. */
Status row_status(const Row *row);

/* Whether its status is an answer, and is not just that of a program which exited in silence. */
bool row_has_answer(const Row *row);

/* Stores a cell for each of column_names(). */
void row_cells(const Row *row, const char **cells);

/* The name of its other column after `previous`, or the first for NULL; NULL after the last. */
const char *row_next_extra(const Row *row, const char *previous);

/* The block holds no pointers, so a copy of these many bytes is the same row. */
size_t row_size(const Row *row);

#endif
