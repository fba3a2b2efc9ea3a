/* frontier.csv: a row for each task of a frontier that has a result or was skipped. */
#ifndef RESULTS_FRONTIER_TABLE_H
#define RESULTS_FRONTIER_TABLE_H

#include "results/store.h"

#define FRONTIER_TABLE "frontier.csv"

/* Removes the file from a study without a frontier. */
bool write_frontier_table(const Store *store, GError **error);

#endif
