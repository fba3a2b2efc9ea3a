/* A model checker for shields, written from the definition. It starts from the monitor, and takes
 * nothing from the solver on trust. */
#ifndef VERIFY_VERIFY_H
#define VERIFY_VERIFY_H

#include "monitor/monitor.h"
#include "support/promise.h"

typedef struct {
    const char *method;   /* that decided */
    bool is_unrealizable; /* with no fault, the circuit holds out as it should */
    char *fault;          /* one line on what goes wrong; NULL when the circuit is right */
    char *trace; /* a shortest run that shows it, as a table; NULL when there is none to show */
} Verdict;

void verdict_free(Verdict *verdict);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Verdict, verdict_free)

/* Does the circuit keep the promise, with true alarms?
 * Its ports are matched to the signals by name. Fails, with the cause alone, where they do not
 * match. Only speed depends on `order`. For a circuit that the solver has just made, it has the
 * nodes (guint) of the monitor's signals and latches, root first, and no smaller k is tried. For
 * any other it is NULL. It calls dd_restart(), so the caller must hold no Bdd. */
Verdict *verify_shield(const Aig *circuit, const Monitor *monitor, Promise promise,
                       const GArray *order, GError **error);

/* Is the start winning? It calls dd_restart() too. */
bool is_realizable(const Monitor *monitor, Promise promise);

#endif
