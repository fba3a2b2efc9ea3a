/* The first order of the variables, from the monitor's wiring. */
#ifndef AUTOMATON_ORDER_H
#define AUTOMATON_ORDER_H

#include "monitor/monitor.h"

/* The nodes (guint) of every signal, latch and cut point, from the root down. `cuts` is by node,
 * or NULL. */
GArray *first_order(const Monitor *monitor, const bool *cuts);

#endif
