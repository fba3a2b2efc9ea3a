#include "aig/latches.h"

#include "aig/copy.h"

Aig *aig_opened(const Aig *circuit)
{
    Aig *logic = aig_new(circuit->input_count + circuit->latches->len, 0);
    for (guint i = 0; i < circuit->gates->len; i++) {
        Gate gate = g_array_index(circuit->gates, Gate, i);
        aig_and(logic, gate.left, gate.right);
    }
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(logic, lit_at(circuit->outputs, i), NULL);
    for (guint i = 0; i < circuit->latches->len; i++)
        aig_add_output(logic, g_array_index(circuit->latches, Latch, i).next, NULL);
    return logic;
}

/* For each output of the logic, whether the circuit's outputs depend on it. */
static bool *live_outputs(const Aig *logic, guint latch_count)
{
    guint first_next = logic->outputs->len - latch_count;
    guint first_latch = 1 + logic->input_count - latch_count;
    bool *is_live = g_new0(bool, logic->outputs->len + 1);
    g_autofree bool *is_seen = g_new0(bool, aig_node_count(logic));
    g_autoptr(GArray) queue = lit_array_new();
    g_array_append_vals(queue, logic->outputs->data, first_next);
    memset(is_live, true, first_next);
    for (guint i = 0; i < queue->len; i++) {
        Lit lit = lit_at(queue, i);
        if (lit_node(lit) < first_latch || is_seen[lit_node(lit)])
            continue;
        is_seen[lit_node(lit)] = true;
        if (aig_is_gate(logic, lit)) {
            Gate gate = aig_fanins(logic, lit);
            g_array_append_vals(queue, (Lit[]){gate.left, gate.right}, 2);
        } else {
            guint next = first_next + lit_node(lit) - first_latch;
            is_live[next] = true;
            g_array_append_val(queue, lit_at(logic->outputs, next));
        }
    }
    return is_live;
}

Aig *aig_without_dead_latches(const Aig *logic, guint latch_count)
{
    g_autofree bool *is_live = live_outputs(logic, latch_count);
    g_autoptr(Aig) copy = aig_swept(logic);
    for (guint i = 0; i < copy->outputs->len; i++)
        if (!is_live[i])
            lit_at(copy->outputs, i) = LIT_FALSE;
    return aig_swept(copy);
}

Aig *aig_closed(const Aig *logic, const GArray *initial)
{
    guint inputs = logic->input_count - initial->len;
    guint outputs = logic->outputs->len - initial->len;
    g_autofree bool *is_live = live_outputs(logic, initial->len);
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < initial->len; i++)
        if (is_live[outputs + i])
            g_array_append_val(kept, i);

    Aig *circuit = aig_new(inputs, kept->len);
    g_autofree Lit *reads = g_new0(Lit, logic->input_count + 1);
    for (guint i = 0; i < inputs; i++)
        reads[i] = aig_input(circuit, i);
    for (guint i = 0; i < kept->len; i++) {
        guint latch = g_array_index(kept, guint, i);
        reads[inputs + latch] = aig_latch(circuit, i) ^ g_array_index(initial, bool, latch);
    }
    g_autofree Lit *results = aig_instantiate(circuit, logic, reads, is_live);
    for (guint i = 0; i < kept->len; i++) {
        guint latch = g_array_index(kept, guint, i);
        aig_set_latch(circuit, i, results[outputs + latch] ^ g_array_index(initial, bool, latch),
                      false);
    }
    for (guint i = 0; i < outputs; i++)
        aig_add_output(circuit, results[i], NULL);
    return circuit;
}
