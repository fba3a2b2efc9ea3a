/* The conjunction of some factors as BDDs, under a budget of work. While it lasts, its variables
 * are bound for monitor_add_function(). */
#ifndef MONITOR_SYMBOLIC_H
#define MONITOR_SYMBOLIC_H

#include "monitor/cone.h"
#include "support/attempt.h"

typedef struct {
    MonitorBuilder *builder;
    MonitorCone cone; /* of the factors and their invariants */

    GHashTable *functions; /* node -> Bdd */
    Substitution *step;    /* NULL until a step is taken */
    Bdd signal_set;
    Bdd initial;
    Bdd holds;
    Bdd invariant;
} SymbolicCone;

/* The budget lasts until the result is cleared, and nothing computed under
 * it may be used unless attempt_is_spent() is false. */
SymbolicCone symbolic_cone(MonitorBuilder *builder, const GArray *factors, gint64 work);
void symbolic_cone_clear(SymbolicCone *symbolic);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SymbolicCone, symbolic_cone_clear)

/* The states and letters that lead into `states`. */
Bdd symbolic_steps_into(SymbolicCone *symbolic, Bdd states);

#endif
