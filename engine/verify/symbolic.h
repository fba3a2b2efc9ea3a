/* A monitor on the variables of a fresh BDD table, and the way back from there to Regions. */
#ifndef VERIFY_SYMBOLIC_H
#define VERIFY_SYMBOLIC_H

#include "monitor/monitor.h"
#include "verify/functions.h"

typedef struct {
    const Monitor *monitor;
    Variable *variables; /* by node */
    NextState *next;
    Bdd input_set, output_set;
} SymbolicMonitor;

/* It turns sifting on. `order` is as for verify_shield(). */
SymbolicMonitor symbolic_monitor(const Monitor *monitor, const GArray *order);
/* Its BDDs go with the table. */
void symbolic_monitor_clear(SymbolicMonitor *symbolic);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SymbolicMonitor, symbolic_monitor_clear)

Bdd all_true(const SymbolicMonitor *symbolic, const Lit *lits, guint count);
/* Each of the valid or of the critical properties holds in this step, or is no longer owed. */
Bdd owed_properties_hold(const SymbolicMonitor *symbolic, bool is_valid);

/* The outputs of each of the three systems. */
enum {
    REGION_INSIDE,   /* the state is in the region */
    REGION_STAYS,    /* the step violates nothing, and ends in the region */
    REGION_RELEASED, /* an assumption is broken: of a critical file in Q, of a valid one in V */
    REGION_CRITICAL_STAYS, /* in Q: REGION_STAYS of R, in the same state */
    REGION_OUTPUTS,
};

typedef struct {
    System *critical; /* R */
    System *valid;    /* V */
    System *combined; /* Q */
    System *causes;   /* an output for each property: the step breaks it */
} Regions;

void regions_free(Regions *regions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Regions, regions_free)

enum {
    OF_CRITICAL,
    OF_VALID,
    OF_COMBINED,
    REGION_KINDS
};

/* The monitor's gates, growing by those of the regions. Each node has kept its number. */
typedef struct {
    Aig *aig;
    Lit *now;   /* for each variable */
    Lit *later; /* likewise, for those of the latches */
    Lit outputs[REGION_KINDS][REGION_OUTPUTS];
} RegionGates;

/* At first each region has every state, and keeps every step. */
RegionGates region_gates_begin(const SymbolicMonitor *symbolic);
/* Their ranks are the order that sifting has left. */
Regions *region_gates_end(const SymbolicMonitor *symbolic, RegionGates *gates);

#endif
