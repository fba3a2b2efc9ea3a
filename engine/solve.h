/* From a monitor to a verdict, and to a circuit where there is one. */
#ifndef SOLVE_H
#define SOLVE_H

#include "request.h"

/* Fills in the result, but for `verified`. If it `is_final`, it is offered to the listener, and
 * then explained and counted. Returns the monitor's nodes in the order that suited the
 * winning region. No BDD is left. */
GArray *solve(const Monitor *monitor, const Settings *settings, Statistics *statistics,
              bool is_final, ShieldsynthResult *result);

/* Why a resilient shield cannot win, by what a plain one does on the plain monitor. */
char *explain_by_plain_monitor(const Monitor *monitor, Statistics *statistics);

#endif
