#include "automaton/structure.h"

#include "support/disjoint_sets.h"

/* Fills in the nodes that a gate or a latch reads, and tells how many they are. */
static guint fanins_of(const Aig *aig, guint node, guint fanins[2])
{
    if (aig_is_gate(aig, 2 * node)) {
        fanins[0] = lit_node(aig_fanins(aig, 2 * node).left);
        fanins[1] = lit_node(aig_fanins(aig, 2 * node).right);
        return 2;
    }
    if (is_latch_node(aig, node))
        fanins[0] = lit_node(next_of_latch(aig, node));
    return is_latch_node(aig, node);
}

/* Marks what `roots` read, but does not go on from a node that is marked already. */
static void mark_cone(const Aig *aig, const GArray *roots, bool *marks)
{
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < roots->len; i++)
        g_array_append_val(stack, (guint){lit_node(g_array_index(roots, Lit, i))});
    while (stack->len > 0) {
        guint node = g_array_index(stack, guint, --stack->len);
        guint fanins[2] = {0, 0};
        if (!marks[node])
            g_array_append_vals(stack, fanins, fanins_of(aig, node, fanins));
        marks[node] = true;
    }
}

static guint output_node(const Monitor *monitor, guint output)
{
    return lit_node(aig_input(monitor->aig, monitor->input_count + output));
}

static guint first_gate(const Aig *aig)
{
    return aig_node_count(aig) - aig->gates->len;
}

bool *reading_outputs(const Monitor *monitor)
{
    const Aig *aig = monitor->aig;
    bool *reads = g_new0(bool, aig_node_count(aig));
    for (guint i = 0; i < monitor->output_count; i++)
        reads[output_node(monitor, i)] = true;
    for (guint node = first_gate(aig); node < aig_node_count(aig); node++) {
        Gate gate = aig_fanins(aig, 2 * node);
        reads[node] = reads[lit_node(gate.left)] || reads[lit_node(gate.right)];
    }
    return reads;
}

static GArray *all_holds(const Monitor *monitor)
{
    GArray *holds = g_array_new(FALSE, FALSE, sizeof(Lit));
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            g_array_append_val(holds, factor_at(property, j).holds);
    }
    return holds;
}

/* What the guarantees read. A strict TLSF assertion reads a premise too, which does not count. */
static bool *guarantee_cone(const Monitor *monitor)
{
    bool *cone = g_new0(bool, aig_node_count(monitor->aig));
    g_autoptr(GArray) holds = all_holds(monitor);
    for (guint pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < monitor->premises->len; i++) {
            const Premise *premise = premise_at(monitor, i);
            cone[lit_node(premise->was_broken)] = cone[lit_node(premise->is_broken)] = pass == 0;
        }
        if (pass == 0)
            mark_cone(monitor->aig, holds, cone);
    }
    return cone;
}

/* Joins each node of the cone with those fanins that have an output in their set, until no more do.
 */
guint *node_groups(const Monitor *monitor)
{
    const Aig *aig = monitor->aig;
    g_autofree bool *cone = guarantee_cone(monitor);
    guint *parents = g_new0(guint, aig_node_count(aig));
    for (guint node = 0; node < aig_node_count(aig); node++)
        parents[node] = node;
    for (bool has_joined = true; has_joined;) {
        has_joined = false;
        for (guint node = aig->input_count + 1; node < aig_node_count(aig); node++) {
            guint fanins[2] = {0, 0};
            for (guint i = cone[node] ? fanins_of(aig, node, fanins) : 0; i-- > 0;) {
                guint theirs = disjoint_sets_find(parents, fanins[i]);
                guint own = disjoint_sets_find(parents, node);
                if (theirs == own || theirs <= monitor->input_count || theirs > aig->input_count)
                    continue;
                parents[MAX(own, theirs)] = MIN(own, theirs);
                has_joined = true;
            }
        }
    }
    for (guint node = 0; node < aig_node_count(aig); node++)
        parents[node] = disjoint_sets_find(parents, node);
    return parents;
}

guint *output_groups(const Monitor *monitor)
{
    g_autofree guint *by_node = node_groups(monitor);
    guint *groups = g_new0(guint, monitor->output_count + 1);
    for (guint i = 0; i < monitor->output_count; i++)
        groups[i] = by_node[output_node(monitor, i)] - monitor->input_count - 1;
    return groups;
}
