/* The shield around the monitor's own gates. It costs at most two monitors, the winning region and
 * the corrections. It is drafted in a few ways, and the drafts hold no BDDs. */
#ifndef WRAPPER_WRAPPER_H
#define WRAPPER_WRAPPER_H

#include "strategy/passing.h"

typedef GArray Wrappers;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Wrappers, g_array_unref)

Wrappers *wrap_passing(const Passing *passing);

/* The strategy is on the layout's variables, and `region` is Q's. */
Wrappers *wrap_strategy(const Layout *layout, const Region *region, const Strategy *strategy);

/* A draft with more has no hope against these. */
guint most_gates_of_a_rival(const Wrappers *wrappers);

/* The smallest after aig_minimise(), with the ports of smallest_circuit(). */
Aig *smallest_wrapper(Wrappers *wrappers, int effort);

#endif
