#include "ports/netlist.h"

static bool is_wanted(const bool *wanted, Lit lit)
{
    return !wanted || wanted[lit_node(lit)];
}

void netlist_copy_gates(const Aig *from, const bool *wanted, Aig *to, Lit *image)
{
    for (guint i = 0; i < from->gates->len; i++) {
        Gate gate = g_array_index(from->gates, Gate, i);
        if (is_wanted(wanted, aig_gate(from, i)))
            image[lit_node(aig_gate(from, i))] =
                aig_and(to, image_of(image, gate.left), image_of(image, gate.right));
    }
}

void netlist_copy(const Aig *from, const bool *wanted, Aig *to, Lit *image)
{
    for (guint i = 0, copied = 0; i < from->latches->len; i++)
        if (is_wanted(wanted, aig_latch(from, i)))
            image[lit_node(aig_latch(from, i))] = aig_latch(to, copied++);
    netlist_copy_gates(from, wanted, to, image);
    for (guint i = 0, copied = 0; i < from->latches->len; i++) {
        Latch latch = g_array_index(from->latches, Latch, i);
        if (!is_wanted(wanted, aig_latch(from, i)))
            continue;
        aig_name_latch(to, copied, from->latch_names->pdata[i]);
        aig_set_latch(to, copied++, image_of(image, latch.next), latch.initial);
    }
}

bool *netlist_behind(const Aig *circuit, const Lit *roots, guint count)
{
    guint first_latch = 1 + circuit->input_count;
    guint first_gate = first_latch + circuit->latches->len;
    bool *found = g_new0(bool, aig_node_count(circuit));
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(Lit));
    g_array_append_vals(open, roots, count);
    while (open->len > 0) {
        guint node = lit_node(g_array_index(open, Lit, open->len - 1));
        g_array_set_size(open, open->len - 1);
        if (found[node])
            continue;
        found[node] = true;
        if (node >= first_gate) {
            Gate gate = g_array_index(circuit->gates, Gate, node - first_gate);
            g_array_append_val(open, gate.left);
            g_array_append_val(open, gate.right);
        } else if (node >= first_latch) {
            g_array_append_val(open,
                               g_array_index(circuit->latches, Latch, node - first_latch).next);
        }
    }
    return found;
}

Aig *netlist_cone(const Aig *circuit)
{
    g_autofree bool *wanted =
        netlist_behind(circuit, (const Lit *)circuit->outputs->data, circuit->outputs->len);
    guint latch_count = 0;
    for (guint i = 0; i < circuit->latches->len; i++)
        latch_count += is_wanted(wanted, aig_latch(circuit, i));

    Aig *cone = aig_new(circuit->input_count, latch_count);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(circuit));
    for (guint i = 0; i < circuit->input_count; i++) {
        image[lit_node(aig_input(circuit, i))] = aig_input(cone, i);
        aig_name_input(cone, i, circuit->input_names->pdata[i]);
    }
    netlist_copy(circuit, wanted, cone, image);
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(cone, image_of(image, g_array_index(circuit->outputs, Lit, i)),
                       circuit->output_names->pdata[i]);
    return cone;
}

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

bool run_value(const CircuitRun *run, Lit lit)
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
        run->outputs[i] = run_value(run, g_array_index(circuit->outputs, Lit, i));

    g_autofree bool *next = g_new(bool, circuit->latches->len);
    for (guint i = 0; i < circuit->latches->len; i++)
        next[i] = run_value(run, g_array_index(circuit->latches, Latch, i).next);
    for (guint i = 0; i < circuit->latches->len; i++)
        run->values[lit_node(aig_latch(circuit, i))] = next[i];
}
