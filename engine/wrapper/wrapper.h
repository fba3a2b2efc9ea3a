/* The shield around the monitor's own gates. It costs at most two monitors, the winning region and
 * the corrections. Each function drafts it in a few ways, and returns the smallest after
 * aig_minimise(). The ports are those of smallest_circuit(). */
#ifndef WRAPPER_WRAPPER_H
#define WRAPPER_WRAPPER_H

#include "strategy/passing.h"

Aig *wrap_passing(const Passing *passing, int effort);

/* The strategy is on the layout's variables. */
Aig *wrap_strategy(const Layout *layout, const Strategy *strategy, int effort);

#endif
