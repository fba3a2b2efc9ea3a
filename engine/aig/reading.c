#include "aig/reading.h"

guint aig_reads(const Aig *aig, guint node, guint read[2])
{
    if (aig_is_gate(aig, 2 * node)) {
        read[0] = lit_node(aig_fanins(aig, 2 * node).left);
        read[1] = lit_node(aig_fanins(aig, 2 * node).right);
        return 2;
    }
    if (aig_is_latch(aig, 2 * node))
        read[0] = lit_node(aig_later(aig, 2 * node));
    return aig_is_latch(aig, 2 * node);
}

void aig_mark_behind(const Aig *aig, const Lit *roots, guint count, bool *marks)
{
    g_autofree guint *open = g_new(guint, count + aig_node_count(aig));
    for (guint i = 0; i < count; i++)
        open[i] = lit_node(roots[i]);
    while (count > 0) {
        guint node = open[--count];
        count += marks[node] ? 0 : aig_reads(aig, node, open + count);
        marks[node] = true;
    }
}

bool *netlist_behind(const Aig *aig, const Lit *roots, guint count)
{
    bool *marks = g_new0(bool, aig_node_count(aig));
    aig_mark_behind(aig, roots, count, marks);
    return marks;
}

bool *netlist_within_step(const Aig *aig, const Lit *roots, guint count)
{
    bool *marks = g_new0(bool, aig_node_count(aig));
    memset(marks + 1 + aig->input_count, true, aig->latches->len);
    aig_mark_behind(aig, roots, count, marks);
    return marks;
}
