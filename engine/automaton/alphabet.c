#include "automaton/alphabet.h"

#include "ports/buses.h"

static void clear_signal(gpointer signal)
{
    g_free(((Signal *)signal)->name);
}

Alphabet *alphabet_new(GArray *inputs, GArray *outputs)
{
    Alphabet *alphabet = g_new(Alphabet, 1);
    *alphabet = (Alphabet){
        .inputs = inputs,
        .outputs = outputs,
        .input_set = BDD_TRUE,
        .output_set = BDD_TRUE,
        .shield_set = BDD_TRUE,
        .copying = BDD_TRUE,
        .to_shield = substitution_new(),
    };
    g_array_set_clear_func(inputs, clear_signal);
    g_array_set_clear_func(outputs, clear_signal);
    for (guint i = inputs->len; i-- > 0;)
        dd_and_with(&alphabet->input_set,
                    dd_literal(g_array_index(inputs, Signal, i).design, true));
    for (guint i = outputs->len; i-- > 0;) {
        const Signal *output = &g_array_index(outputs, Signal, i);
        Bdd design = dd_literal(output->design, true);
        Bdd shield = dd_literal(output->shield, true);
        g_auto(Bdd) copied = dd_iff(design, shield);
        dd_and_with(&alphabet->output_set, design);
        dd_and_with(&alphabet->shield_set, shield);
        dd_and_with(&alphabet->copying, copied);
        substitution_add(alphabet->to_shield, output->design, shield);
    }
    alphabet->letter_set = dd_and(alphabet->input_set, alphabet->output_set);
    return alphabet;
}

const Signal *signal_at(const Alphabet *alphabet, guint place)
{
    guint inputs = alphabet->inputs->len;
    return place < inputs ? &g_array_index(alphabet->inputs, Signal, place)
                          : &g_array_index(alphabet->outputs, Signal, place - inputs);
}

GPtrArray *signal_ports(const Alphabet *alphabet)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < alphabet->inputs->len + alphabet->outputs->len; i++)
        g_ptr_array_add(names, signal_at(alphabet, i)->name);
    return group_ports(names, true);
}

void alphabet_free(Alphabet *alphabet)
{
    g_array_unref(alphabet->inputs);
    g_array_unref(alphabet->outputs);
    dd_unref(alphabet->input_set);
    dd_unref(alphabet->output_set);
    dd_unref(alphabet->letter_set);
    dd_unref(alphabet->shield_set);
    dd_unref(alphabet->copying);
    substitution_free(alphabet->to_shield);
    g_free(alphabet);
}
