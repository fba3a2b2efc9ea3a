/* A row of runs.csv, in one small block, since rank 0 holds them all. */
#ifndef RESULTS_ROW_H
#define RESULTS_ROW_H

#include <shieldsynth.h>

typedef struct Row Row;

/* From a cell for each column. Released with g_free(). */
Row *row_new(const char *const *cells);

/* Stores a cell for each column. */
void row_cells(const Row *row, const char **cells);

/* "" when the value is unknown. */
const char *row_get(const Row *row, const char *column);

/* NAN when the value is unknown. */
double row_number(const Row *row, const char *column);

ShieldsynthStatus row_status(const Row *row);

#endif
