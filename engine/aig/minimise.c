#include "aig/minimise.h"

#include "aig/copy.h"

Aig *aig_minimise(const Aig *circuit, Lit care G_GNUC_UNUSED, int effort G_GNUC_UNUSED)
{
    guint first_gate = lit_node(aig_gate(circuit, 0));
    Aig *swept = aig_new(circuit->input_count, circuit->latches->len);
    g_autofree bool *read = g_new0(bool, aig_node_count(circuit));
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(circuit));
    for (guint i = 0; i < circuit->outputs->len; i++)
        read[lit_node(g_array_index(circuit->outputs, Lit, i))] = true;
    for (guint i = 0; i < circuit->latches->len; i++)
        read[lit_node(g_array_index(circuit->latches, Latch, i).next)] = true;
    for (guint node = aig_node_count(circuit); node-- > first_gate;) {
        Gate gate = aig_fanins(circuit, 2 * node);
        if (read[node])
            read[lit_node(gate.left)] = read[lit_node(gate.right)] = true;
    }
    for (guint node = 0; node < first_gate; node++)
        nodes[node] = 2 * node;
    for (guint node = first_gate; node < aig_node_count(circuit); node++) {
        Gate gate = aig_fanins(circuit, 2 * node);
        if (read[node])
            nodes[node] =
                aig_and(swept, lit_mapped(nodes, gate.left), lit_mapped(nodes, gate.right));
    }
    for (guint i = 0; i < circuit->input_count; i++)
        aig_name_input(swept, i, circuit->input_names->pdata[i]);
    for (guint i = 0; i < circuit->latches->len; i++) {
        Latch latch = g_array_index(circuit->latches, Latch, i);
        aig_set_latch(swept, i, lit_mapped(nodes, latch.next), latch.initial);
    }
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(swept, lit_mapped(nodes, g_array_index(circuit->outputs, Lit, i)),
                       circuit->output_names->pdata[i]);
    return swept;
}
