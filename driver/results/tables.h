/* The CSV files of a result folder. They have rows for finished jobs only. */
#ifndef RESULTS_TABLES_H
#define RESULTS_TABLES_H

#include "results/judgement.h"
#include "results/store.h"

/* The path from the result folder of a suite's table. */
char *table_path(const Suite *suite);

/* summary.csv, and the table of each suite. */
bool write_summaries(const Store *store, const Judgement *judgements, GError **error);

#endif
