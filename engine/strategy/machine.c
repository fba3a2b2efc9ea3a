#include "strategy/machine.h"

#include "aig/copy.h"

/* Counting changed outputs stops where it would make the diagram this much larger. */
enum {
    NEAREST_GROWTH = 4,
    NEAREST_SLACK = 20000,
};

/* Raises each `within[i]`, "at most d of the first i outputs from the bottom differ", to d + 1;
 * or, at the first call, makes them for d = 0. */
static BddArray *allow_one_more_change(const BddArray *agreements, const BddArray *fewer)
{
    BddArray *more = bdd_array_new();
    bdd_array_add(more, BDD_TRUE);
    for (guint i = 0; i < agreements->len; i++)
        bdd_array_add(more, if_then_else(bdd_at(agreements, i), bdd_at(more, i),
                                         fewer ? bdd_at(fewer, i) : BDD_FALSE));
    return more;
}

static int compare_from_bottom(gconstpointer a, gconstpointer b)
{
    return top_variable(*(const Bdd *)b) - top_variable(*(const Bdd *)a);
}

/* For each output, that the shield copies it. */
static BddArray *output_agreements(const Alphabet *alphabet)
{
    BddArray *agreements = bdd_array_new();
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        Signal output = g_array_index(alphabet->outputs, Signal, i);
        bdd_array_add(agreements,
                      agreement(literal(output.design, true), literal(output.shield, true)));
    }
    g_array_sort(agreements, compare_from_bottom);
    return agreements;
}

/* Narrows the moves to copying each output in turn, wherever some move does. */
static Bdd copying_greedily(Bdd moves, Bdd choice_set, const BddArray *agreements)
{
    Bdd left = keep(moves);
    for (guint i = agreements->len; i-- > 0;) {
        g_auto(Bdd) possible = exists_both(choice_set, left, bdd_at(agreements, i));
        g_auto(Bdd) copied = implication(possible, bdd_at(agreements, i));
        narrow(&left, copied);
    }
    return left;
}

static Bdd nearest_moves(Bdd moves, const GArray *choices, const Alphabet *alphabet)
{
    g_auto(Bdd) choice_set = variable_set((const Variable *)choices->data, choices->len);
    g_autoptr(BddArray) agreements = output_agreements(alphabet);
    g_autoptr(BddArray) close = NULL;
    g_auto(Bdd) open = keep(moves);
    g_auto(Bdd) nearest = BDD_FALSE;
    gint64 limit = (gint64)NEAREST_GROWTH * node_count(moves) + NEAREST_SLACK;
    while (open != BDD_FALSE) {
        if (node_count(open) > limit)
            return copying_greedily(moves, choice_set, agreements);
        g_autoptr(BddArray) closer = close;
        close = allow_one_more_change(agreements, closer);
        g_auto(Bdd) found = both(open, bdd_at(close, agreements->len));
        g_auto(Bdd) answered = exists(choice_set, found);
        widen(&nearest, found);
        subtract(&open, answered);
    }
    return take(&nearest);
}

static void add_signals(Machine *machine, const Alphabet *alphabet)
{
    machine->input_count = alphabet->inputs->len;
    machine->output_count = alphabet->outputs->len;
    for (guint i = 0; i < alphabet->inputs->len; i++)
        g_array_append_val(machine->reads, g_array_index(alphabet->inputs, Signal, i).design);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        Signal output = g_array_index(alphabet->outputs, Signal, i);
        g_array_append_val(machine->reads, output.design);
        g_array_append_val(machine->choices, output.shield);
    }
}

static void add_state_bits(Machine *machine, const Automaton *tracked)
{
    for (guint i = 0; i < tracked->bits->len; i++) {
        StateBit bit = g_array_index(tracked->bits, StateBit, i);
        bool initial = overlap(tracked->initial, literal(bit.now, true));
        g_array_append_val(machine->reads, bit.now);
        g_array_append_val(machine->updates, bit.after);
        g_array_append_val(machine->initial, initial);
        bdd_array_add(machine->next,
                      substitute(tracked->alphabet->to_shield, bdd_at(tracked->next, i)));
    }
}

Machine *machine_new(const Strategy *strategy)
{
    const Alphabet *alphabet = strategy->tracked->alphabet;
    Machine *machine = g_new0(Machine, 1);
    machine->reads = g_array_new(FALSE, FALSE, sizeof(Variable));
    machine->choices = g_array_new(FALSE, FALSE, sizeof(Variable));
    machine->updates = g_array_new(FALSE, FALSE, sizeof(Variable));
    machine->initial = g_array_new(FALSE, FALSE, sizeof(bool));
    machine->next = bdd_array_new();
    add_signals(machine, alphabet);
    g_array_append_vals(machine->reads, strategy->mode->data, strategy->mode->len);
    g_array_append_vals(machine->choices, strategy->next_mode->data, strategy->next_mode->len);
    add_state_bits(machine, strategy->tracked);
    machine->owed = keep(strategy->owed);
    machine->moves = keep(strategy->moves);
    machine->nearest = nearest_moves(strategy->moves, machine->choices, alphabet);
    return machine;
}

void machine_free(Machine *machine)
{
    g_array_unref(machine->reads);
    g_array_unref(machine->choices);
    g_array_unref(machine->updates);
    g_array_unref(machine->initial);
    g_array_unref(machine->next);
    release(machine->owed);
    release(machine->moves);
    release(machine->nearest);
    g_free(machine);
}

/* For each output of `logic`, whether the shield's outputs depend on it, now or later. */
static bool *needed_outputs(const Machine *machine, const Aig *logic)
{
    bool *needed = g_new0(bool, logic->outputs->len + 1);
    for (guint i = 0; i < machine->output_count; i++)
        needed[i] = true;
    for (bool grown = true; grown;) {
        g_autofree bool *read = aig_cone(logic, needed);
        grown = false;
        for (guint i = machine->output_count; i < logic->outputs->len; i++)
            if (!needed[i] && read[lit_node(aig_input(logic, machine->input_count + i))])
                needed[i] = grown = true;
    }
    return needed;
}

/* A latch that would start at 1 holds the negation instead, which costs nothing. */
static Lit stored_negation(const Machine *machine, guint output)
{
    guint first = machine->choices->len;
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

Aig *machine_circuit(const Machine *machine, const Aig *logic, const Alphabet *alphabet)
{
    g_autofree bool *needed = needed_outputs(machine, logic);
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = machine->output_count; i < logic->outputs->len; i++)
        if (needed[i])
            g_array_append_val(kept, i);

    Aig *circuit = aig_new(machine->input_count + machine->output_count, kept->len);
    g_autofree Lit *reads = g_new0(Lit, logic->input_count + 1);
    for (guint i = 0; i < circuit->input_count; i++)
        reads[i] = aig_input(circuit, i);
    for (guint i = 0; i < kept->len; i++) {
        guint output = g_array_index(kept, guint, i);
        reads[machine->input_count + output] =
            aig_latch(circuit, i) ^ stored_negation(machine, output);
    }
    g_autofree Lit *results = aig_instantiate(circuit, logic, reads, needed);
    for (guint i = 0; i < kept->len; i++) {
        guint output = g_array_index(kept, guint, i);
        aig_set_latch(circuit, i, results[output] ^ stored_negation(machine, output), false);
    }
    name_inputs(circuit, alphabet);
    for (guint i = 0; i < machine->output_count; i++) {
        g_autofree char *name =
            g_strconcat(g_array_index(alphabet->outputs, Signal, i).name, "_shield", NULL);
        aig_add_output(circuit, results[i], name);
    }
    return circuit;
}
