/* A first order for BDD variables. Only speed depends on it. */
#ifndef VERIFY_RANKS_H
#define VERIFY_RANKS_H

#include "monitor/monitor.h"
#include "verify/system.h"

/* A rank from 1 up for the node of each signal and latch. `order` is NULL, or lists those nodes
 * (guint). */
guint *monitor_ranks(const Monitor *monitor, const GArray *order);

/* Gives each UNRANKED latch of a miter the rank of the latch or signal that is most like it on
 * random traces. */
void rank_by_likeness(System *miter, gint64 work);

#endif
