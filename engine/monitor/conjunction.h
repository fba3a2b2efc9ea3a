/* What BDDs can tell of the conjunction of an array of Factor, or do for it. */
#ifndef MONITOR_CONJUNCTION_H
#define MONITOR_CONJUNCTION_H

#include "monitor/builder.h"

/* Joins factors that take far fewer gates together than as they were written. */
void collapse_factors(MonitorBuilder *builder, GArray *factors);

/* Adds factors, so that one fails in the first step after which no trace keeps them all. */
void refuse_dead_ends(MonitorBuilder *builder, GArray *factors);

/* Whether the other signals can keep the factors for ever, whatever values the `signals` (a set of
 * Lit) take in each step. */
bool allows_all_values(MonitorBuilder *builder, const GArray *factors, GHashTable *signals);

/* These two serve warnings alone. Their work is bounded, and past the bound they are false. */
bool allows_every_trace(MonitorBuilder *builder, const GArray *factors);
bool allows_no_trace(MonitorBuilder *builder, const GArray *factors);

#endif
