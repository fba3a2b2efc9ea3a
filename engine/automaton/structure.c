#include "automaton/structure.h"

#include "aig/reading.h"
#include "support/disjoint_sets.h"

static guint output_node(const Monitor *monitor, guint output)
{
    return lit_node(aig_input(monitor->aig, monitor->input_count + output));
}

bool *reading_outputs(const Monitor *monitor)
{
    const Aig *aig = monitor->aig;
    bool *reads = g_new0(bool, aig_node_count(aig));
    for (guint i = 0; i < monitor->output_count; i++)
        reads[output_node(monitor, i)] = true;
    for (guint node = leaf_count(aig); node < aig_node_count(aig); node++) {
        Gate gate = aig_fanins(aig, 2 * node);
        reads[node] = reads[lit_node(gate.left)] || reads[lit_node(gate.right)];
    }
    return reads;
}

static void mark_premises(const Monitor *monitor, bool mark, bool *marks)
{
    for (guint i = 0; i < monitor->premises->len; i++) {
        marks[lit_node(premise_at(monitor, i)->was_broken)] = mark;
        marks[lit_node(premise_at(monitor, i)->is_broken)] = mark;
    }
}

/* What the guarantees read. A strict TLSF assertion reads a premise too, which does not count. */
static bool *guarantee_cone(const Monitor *monitor)
{
    bool *cone = g_new0(bool, aig_node_count(monitor->aig));
    mark_premises(monitor, true, cone);
    for (guint i = 0; i <= monitor->premises->len; i++) {
        g_autoptr(GArray) holds = factors_under(monitor->properties, premise_or_none(monitor, i));
        aig_mark_behind(monitor->aig, lits_of(holds), holds->len, cone);
    }
    mark_premises(monitor, false, cone);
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
            for (guint i = cone[node] ? aig_reads(aig, node, fanins) : 0; i-- > 0;) {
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
