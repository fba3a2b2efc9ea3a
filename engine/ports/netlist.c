#include "ports/netlist.h"

CircuitRun *run_new(const Aig *circuit)
{
    CircuitRun *run = g_new(CircuitRun, 1);
    *run = (CircuitRun){circuit, g_new0(bool, aig_node_count(circuit)),
                        g_new0(bool, circuit->outputs->len)};
    for (guint i = 0; i < circuit->latches->len; i++)
        run->values[lit_node(aig_latch(circuit, i))] =
            g_array_index(circuit->latches, Latch, i).initial;
    return run;
}

void run_free(CircuitRun *run)
{
    g_free(run->values);
    g_free(run->outputs);
    g_free(run);
}

static bool run_value(const CircuitRun *run, Lit lit)
{
    return run->values[lit_node(lit)] != lit_is_negated(lit);
}

void run_step(CircuitRun *run, const bool *inputs)
{
    const Aig *circuit = run->circuit;
    for (guint i = 0; i < circuit->input_count; i++)
        run->values[lit_node(aig_input(circuit, i))] = inputs[i];
    for (guint i = 0; i < circuit->gates->len; i++) {
        Gate gate = g_array_index(circuit->gates, Gate, i);
        run->values[lit_node(aig_gate(circuit, i))] =
            run_value(run, gate.left) && run_value(run, gate.right);
    }
    for (guint i = 0; i < circuit->outputs->len; i++)
        run->outputs[i] = run_value(run, lit_at(circuit->outputs, i));

    g_autofree bool *next = g_new(bool, circuit->latches->len);
    for (guint i = 0; i < circuit->latches->len; i++)
        next[i] = run_value(run, aig_next(circuit, i));
    for (guint i = 0; i < circuit->latches->len; i++)
        run->values[lit_node(aig_latch(circuit, i))] = next[i];
}
