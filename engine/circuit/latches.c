/* From a machine's logic to the circuit that is written out. */
#include "aig/copy.h"
#include "circuit/machine.h"

/* For each output of `logic`, whether the shield's outputs depend on it, now or later. */
static bool *needed_outputs(const Machine *machine, const Aig *logic)
{
    bool *needed = g_new0(bool, logic->outputs->len + 1);
    for (guint i = 0; i < machine->alphabet->outputs->len; i++)
        needed[i] = true;
    for (bool grown = true; grown;) {
        g_autofree bool *read = aig_cone(logic, needed);
        grown = false;
        for (guint i = machine->alphabet->outputs->len; i < logic->outputs->len; i++)
            if (!needed[i] && read[lit_node(aig_input(logic, machine->alphabet->inputs->len + i))])
                needed[i] = grown = true;
    }
    return needed;
}

/* A latch that would start at 1 holds the negation instead, which costs nothing. */
static Lit stored_negation(const Machine *machine, guint output)
{
    guint first = machine->choice_count;
    return output >= first && g_array_index(machine->initial, bool, output - first);
}

static void name_inputs(Aig *circuit, const Alphabet *alphabet)
{
    guint inputs = alphabet->inputs->len;
    for (guint i = 0; i < inputs; i++)
        aig_name_input(circuit, i, g_array_index(alphabet->inputs, Signal, i).name);
    for (guint i = 0; i < alphabet->outputs->len; i++)
        aig_name_input(circuit, inputs + i, g_array_index(alphabet->outputs, Signal, i).name);
}

Aig *machine_circuit(const Machine *machine, const Aig *logic)
{
    const Alphabet *alphabet = machine->alphabet;
    g_autofree bool *needed = needed_outputs(machine, logic);
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = alphabet->outputs->len; i < logic->outputs->len; i++)
        if (needed[i])
            g_array_append_val(kept, i);

    Aig *circuit = aig_new(alphabet->inputs->len + alphabet->outputs->len, kept->len);
    g_autofree Lit *reads = g_new0(Lit, logic->input_count + 1);
    for (guint i = 0; i < circuit->input_count; i++)
        reads[i] = aig_input(circuit, i);
    for (guint i = 0; i < kept->len; i++) {
        guint output = g_array_index(kept, guint, i);
        reads[alphabet->inputs->len + output] =
            aig_latch(circuit, i) ^ stored_negation(machine, output);
    }
    g_autofree Lit *results = aig_instantiate(circuit, logic, reads, needed);
    for (guint i = 0; i < kept->len; i++) {
        guint output = g_array_index(kept, guint, i);
        aig_set_latch(circuit, i, results[output] ^ stored_negation(machine, output), false);
    }
    name_inputs(circuit, alphabet);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        g_autofree char *name =
            g_strconcat(g_array_index(alphabet->outputs, Signal, i).name, "_shield", NULL);
        aig_add_output(circuit, results[i], name);
    }
    return circuit;
}
