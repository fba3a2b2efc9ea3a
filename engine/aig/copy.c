#include "aig/copy.h"

bool *aig_cone(const Aig *logic, const bool *wanted)
{
    bool *read = g_new0(bool, aig_node_count(logic));
    for (guint i = 0; i < logic->outputs->len; i++)
        if (!wanted || wanted[i])
            read[lit_node(g_array_index(logic->outputs, Lit, i))] = true;
    for (guint i = logic->gates->len; i-- > 0;) {
        Gate gate = g_array_index(logic->gates, Gate, i);
        if (read[lit_node(aig_gate(logic, i))])
            read[lit_node(gate.left)] = read[lit_node(gate.right)] = true;
    }
    return read;
}

Lit *aig_instantiate(Aig *target, const Aig *logic, const Lit *inputs, const bool *wanted)
{
    g_autofree bool *read = aig_cone(logic, wanted);
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(logic));
    for (guint i = 0; i < logic->input_count; i++)
        nodes[1 + i] = inputs[i];
    for (guint i = 0; i < logic->gates->len; i++) {
        Gate gate = g_array_index(logic->gates, Gate, i);
        guint node = lit_node(aig_gate(logic, i));
        if (read[node])
            nodes[node] =
                aig_and(target, lit_mapped(nodes, gate.left), lit_mapped(nodes, gate.right));
    }
    Lit *outputs = g_new0(Lit, logic->outputs->len + 1);
    for (guint i = 0; i < logic->outputs->len; i++)
        outputs[i] = lit_mapped(nodes, g_array_index(logic->outputs, Lit, i));
    return outputs;
}

Aig *aig_rewired(const Aig *logic, const Lit *inputs)
{
    Aig *copy = aig_new(logic->input_count, 0);
    g_autofree Lit *outputs = aig_instantiate(copy, logic, inputs, NULL);
    for (guint i = 0; i < logic->outputs->len; i++)
        aig_add_output(copy, outputs[i], NULL);
    return copy;
}

Aig *aig_swept(const Aig *logic)
{
    g_autofree Lit *inputs = g_new(Lit, logic->input_count + 1);
    for (guint i = 0; i < logic->input_count; i++)
        inputs[i] = aig_input(logic, i);
    return aig_rewired(logic, inputs);
}

Rebuilding rebuilding_begin(const Aig *logic)
{
    Lit *nodes = g_new0(Lit, aig_node_count(logic));
    for (guint node = 1; node <= logic->input_count; node++)
        nodes[node] = 2 * node;
    return (Rebuilding){logic, aig_new(logic->input_count, 0), nodes};
}

GArray *rebuilt_lits(const Rebuilding *rebuilding, const GArray *lits)
{
    GArray *rebuilt = g_array_copy((GArray *)lits);
    for (guint i = 0; i < lits->len; i++)
        lit_at(rebuilt, i) = lit_mapped(rebuilding->nodes, lit_at(lits, i));
    return rebuilt;
}

Aig *rebuilding_end(Rebuilding *rebuilding)
{
    g_autoptr(Aig) rebuilt = rebuilding->to;
    g_autofree Lit *nodes = rebuilding->nodes;
    for (guint i = 0; i < rebuilding->from->outputs->len; i++)
        aig_add_output(rebuilt, lit_mapped(nodes, lit_at(rebuilding->from->outputs, i)), NULL);
    return aig_swept(rebuilt);
}
