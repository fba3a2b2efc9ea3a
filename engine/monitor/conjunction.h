/* What BDDs can tell of the conjunction of an array of Factor, or do for it. The work is bounded:
 * past the bound the factors stay as they are, and a question's answer is false. */
#ifndef MONITOR_CONJUNCTION_H
#define MONITOR_CONJUNCTION_H

#include "monitor/builder.h"

/* Joins factors that take far fewer gates together than as they were written. */
void collapse_factors(MonitorBuilder *builder, GArray *factors);

/* Adds factors, so that one fails in the first step after which no trace keeps them all. */
void refuse_dead_ends(MonitorBuilder *builder, GArray *factors);

bool allows_every_trace(MonitorBuilder *builder, const GArray *factors);
bool allows_no_trace(MonitorBuilder *builder, const GArray *factors);

#endif
