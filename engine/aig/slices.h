/* Improving a large graph piece by piece. */
#ifndef AIG_SLICES_H
#define AIG_SLICES_H

#include "aig/timing.h"

/* Returns a graph with the same functions as `slice`. */
typedef Aig *(*SliceImprover)(const Aig *slice, const Surroundings *surroundings, void *data);

/* Cuts a graph without latches into runs of `size` gates, in an order that keeps each gate near
 * those that it reads, and puts the improved runs together again. A slice's inputs are the signals
 * that it reads, and its outputs the gates that are read outside it. */
Aig *aig_by_slices(const Aig *logic, guint size, SliceImprover improve, void *data);

#endif
