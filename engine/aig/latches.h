/* Between a circuit and its logic: a graph without latches, whose last inputs are the latches and
 * whose last outputs are their next values. */
#ifndef AIG_LATCHES_H
#define AIG_LATCHES_H

#include "aig/aig.h"

/* Nodes keep their numbers, and unread gates stay. */
Aig *aig_opened(const Aig *circuit);

/* With LIT_FALSE as the next value of each latch that no output depends on, now or later. */
Aig *aig_without_dead_latches(const Aig *logic, guint latch_count);

/* The circuit with those latches that an output depends on, and without names. `initial` has a bool
 * for each latch. One that would start at 1 holds the negation instead, so that all start at 0. */
Aig *aig_closed(const Aig *logic, const GArray *initial);

#endif
