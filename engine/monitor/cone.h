/* What some literals of a builder depend on, in this step or an earlier one. */
#ifndef MONITOR_CONE_H
#define MONITOR_CONE_H

#include "aig/cost.h"
#include "monitor/builder.h"

typedef struct {
    GArray *nodes; /* guint, in ascending order and without the constant */
    /* The nodes of its signals and latches, in a fair order for a BDD: depth first, but with a
     * latch that holds a last value beside what it holds. */
    GArray *leaves;
    guint latch_count;
    guint gate_count;
} MonitorCone;

MonitorCone monitor_cone(const MonitorBuilder *builder, const Lit *roots, guint count);
/* The same for the places (Lit *) of the roots. */
MonitorCone roots_cone(const MonitorBuilder *builder, const GPtrArray *places);
/* The cone of what an array of Factor requires. */
MonitorCone factors_cone(const MonitorBuilder *builder, const GArray *factors);
void monitor_cone_clear(MonitorCone *cone);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MonitorCone, monitor_cone_clear)

/* The gates of the roots' cone as a graph without latches, whose inputs are the cone's leaves. Its
 * outputs are the roots, and then each leaf's next value, which for a signal is false. */
Aig *cone_circuit(const MonitorBuilder *builder, const MonitorCone *cone, const Lit *roots,
                  guint count);

Cost cone_cost(const MonitorCone *cone);
/* The work that an attempt to improve it may take. */
gint64 reading_work(const MonitorCone *cone);

/* Takes the factors, and returns arrays of them of which no two have a node in common. */
GPtrArray *independent_factors(const MonitorBuilder *builder, GArray *factors);

#endif
