/* The first order of the variables, from the monitor's wiring. */
#ifndef AUTOMATON_ORDER_H
#define AUTOMATON_ORDER_H

#include "monitor/monitor.h"

/* The nodes (guint) of every signal and latch, from the root down. */
GArray *first_order(const Monitor *monitor);

#endif
