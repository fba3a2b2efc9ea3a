#include "readers/self_release.h"

#include "aig/copy.h"
#include "aig/sat.h"
#include "monitor/cone.h"
#include "monitor/conjunction.h"

/* A copy of the cone's leaves, with a new signal for each output. */
static Lit *with_other_outputs(MonitorBuilder *builder, const MonitorCone *cone)
{
    g_autoptr(GHashTable) outputs = monitor_output_set(builder);
    Lit *leaves = g_new0(Lit, cone->leaves->len + 1);
    for (guint i = 0; i < cone->leaves->len; i++) {
        leaves[i] = 2 * g_array_index(cone->leaves, guint, i);
        if (g_hash_table_contains(outputs, GUINT_TO_POINTER(leaves[i])))
            leaves[i] = monitor_add_placeholder(builder, LIT_FALSE);
    }
    return leaves;
}

/* True where the outputs keep the assumption, and some others would break it. */
static Lit outputs_decide(MonitorBuilder *builder, Factor assumed)
{
    g_auto(MonitorCone) cone = monitor_cone(builder, &assumed.holds, 1);
    g_autoptr(Aig) circuit = cone_circuit(builder, &cone, &assumed.holds, 1);
    g_array_set_size(circuit->outputs, 1);
    g_autofree Lit *leaves = with_other_outputs(builder, &cone);
    g_autofree Lit *holds = aig_instantiate(builder->aig, circuit, leaves);
    return aig_and(builder->aig, assumed.invariant,
                   aig_and(builder->aig, assumed.holds, lit_not(holds[0])));
}

static bool is_satisfiable(const MonitorBuilder *builder, Lit lit)
{
    if (lit == LIT_FALSE)
        return false;
    g_auto(MonitorCone) cone = monitor_cone(builder, &lit, 1);
    g_autoptr(Aig) circuit = cone_circuit(builder, &cone, &lit, 1);
    g_autoptr(Sat) sat = sat_new(circuit);
    return sat_solve(sat, &lit_at(circuit->outputs, 0), 1, SAT_NO_LIMIT) == SAT_SATISFIABLE;
}

bool warn_if_outputs_break(const Reading *reading, const Source *source, gsize offset,
                           Factor assumed)
{
    MonitorBuilder *builder = reading->builder;
    if (builder->runs_on || reading->is_valid)
        return false;
    Lit decide = outputs_decide(builder, assumed);
    g_autoptr(GArray) never = factors_new();
    factors_add(never, lit_not(decide), LIT_TRUE);
    /* The second test avoids the warning where it is plain that no run reaches such a step. */
    if (!is_satisfiable(builder, decide) || allows_every_trace(builder, never))
        return false;
    source_warning(source, offset, reading->warnings,
                   "an output can make this assumption false, which switches the shield off for "
                   "good; --resilient gives one that keeps guarding");
    return true;
}
