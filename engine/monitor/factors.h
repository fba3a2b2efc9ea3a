/* Arrays of Factor, which stand for their conjunction. */
#ifndef MONITOR_FACTORS_H
#define MONITOR_FACTORS_H

#include "monitor/monitor.h"

/* It owns the `order` of each factor. */
GArray *factors_new(void);
/* Ignores one that is LIT_TRUE. */
void factors_add(GArray *factors, Lit holds, Lit invariant);
/* Leaves `from` empty. */
void factors_move(GArray *to, GArray *from);

/* Adds the place (Lit *) of each of their literals to `roots`. */
void factors_list_roots(GArray *factors, GPtrArray *roots);

/* All of them as one factor, without an order. */
Factor factors_conjunction(Aig *aig, const GArray *factors);

#endif
