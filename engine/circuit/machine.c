#include "circuit/machine.h"

#include "aig/latches.h"
#include "ports/names.h"

static Machine *machine_empty(const Alphabet *alphabet, Variable spare)
{
    Machine *machine = g_new0(Machine, 1);
    machine->alphabet = alphabet;
    machine->spare = spare;
    machine->reads = g_array_new(FALSE, FALSE, sizeof(Variable));
    machine->writes = g_array_new(FALSE, FALSE, sizeof(Variable));
    machine->initial = g_array_new(FALSE, FALSE, sizeof(bool));
    machine->updates = bdd_array_new();
    return machine;
}

Machine *machine_stateless(const Machine *other)
{
    Machine *machine = machine_empty(other->alphabet, other->spare);
    g_array_append_vals(machine->reads, other->reads->data,
                        other->reads->len - other->updates->len);
    g_array_append_vals(machine->writes, other->writes->data, other->choice_count);
    machine->choice_count = other->choice_count;
    return machine;
}

void machine_add_bit(Machine *machine, Variable now, Variable next, bool initial, Bdd update)
{
    g_array_append_val(machine->reads, now);
    g_array_append_val(machine->writes, next);
    g_array_append_val(machine->initial, initial);
    bdd_array_add(machine->updates, update);
}

void machine_share_out(Machine *machine, Bdd steps)
{
    const Variable *next = &variable_at(machine->writes, machine->choice_count);
    g_auto(Bdd) so_far = dd_ref(steps);
    for (guint i = machine->updates->len; i-- > 0;) {
        g_auto(Bdd) before = dd_exists(dd_literal(next[i], true), so_far);
        g_auto(Bdd) earlier = dd_set(next, machine->has_several_codes ? 0 : i);
        if (before != so_far)
            dd_assign(&bdd_at(machine->updates, i), dd_exists(earlier, so_far));
        dd_assign(&so_far, dd_steal(&before));
    }
}

static void add_signals_and_mode(Machine *machine, const Strategy *strategy)
{
    const Alphabet *alphabet = machine->alphabet;
    for (guint i = 0; i < alphabet->inputs->len; i++)
        g_array_append_val(machine->reads, g_array_index(alphabet->inputs, Signal, i).design);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        Signal output = g_array_index(alphabet->outputs, Signal, i);
        g_array_append_val(machine->reads, output.design);
        g_array_append_val(machine->writes, output.shield);
    }
    g_array_append_vals(machine->reads, strategy->mode->data, strategy->mode->len);
    g_array_append_vals(machine->writes, strategy->next_mode->data, strategy->next_mode->len);
    machine->choice_count = machine->writes->len;
}

Machine *machine_new(const Strategy *strategy)
{
    const Automaton *combined = strategy->combined;
    Machine *machine = machine_empty(combined->alphabet, dd_new_variable());
    add_signals_and_mode(machine, strategy);
    for (guint i = 0; i < combined->bits->len; i++) {
        StateBit bit = state_bit(combined, i);
        g_auto(Bdd) next = dd_compose(combined->alphabet->to_shield, bdd_at(combined->next, i));
        machine_add_bit(machine, bit.now, bit.after,
                        dd_intersects(combined->initial, dd_literal(bit.now, true)),
                        is_adopted(strategy, bit) ? BDD_TRUE
                                                  : dd_iff(dd_literal(bit.after, true), next));
    }
    machine->has_several_codes = strategy->adopted != BDD_TRUE;
    machine_share_out(machine, strategy->next_states);
    machine->care = dd_ref(strategy->care);
    machine->moves = dd_fold(dd_and, strategy->updates, BDD_TRUE);
    dd_and_with(&machine->moves, strategy->moves);
    return machine;
}

/* A set of state bits that the others determine in `states`. */
static Bdd dependent_bits(const Automaton *combined, Bdd states)
{
    g_auto(Bdd) left = dd_ref(states);
    Bdd dependent = BDD_TRUE;
    for (guint i = combined->bits->len; i-- > 0;) {
        Bdd bit = dd_literal(state_bit(combined, i).now, true);
        g_auto(Bdd) either_way = dd_forall(bit, left);
        if (either_way != BDD_FALSE)
            continue;
        dd_assign(&left, dd_exists(bit, left));
        dd_and_with(&dependent, bit);
    }
    return dependent;
}

Machine *machine_reduced(const Machine *own, const Strategy *strategy)
{
    const Automaton *combined = strategy->combined;
    g_auto(Bdd) dropped = dependent_bits(combined, combined->states);
    Machine *machine = machine_stateless(own);
    for (guint i = 0; i < combined->bits->len; i++) {
        StateBit bit = state_bit(combined, i);
        if (!dd_leq(dropped, dd_literal(bit.now, true)))
            machine_add_bit(machine, bit.now, bit.after, g_array_index(own->initial, bool, i),
                            is_adopted(strategy, bit) ? BDD_TRUE
                                                      : dd_and_exists(dropped, combined->states,
                                                                      bdd_at(own->updates, i)));
    }
    machine->has_several_codes = own->has_several_codes;
    g_auto(Bdd) now_and_after = exchanged_after(combined, dropped);
    dd_and_with(&now_and_after, dropped);
    g_auto(Bdd) steps = dd_and_exists(now_and_after, combined->states, strategy->next_states);
    machine_share_out(machine, steps);
    machine->care = dd_exists(dropped, own->care);
    machine->moves = dd_exists(dropped, own->moves);
    return machine;
}

void machine_free(Machine *machine)
{
    g_array_unref(machine->reads);
    g_array_unref(machine->writes);
    g_array_unref(machine->initial);
    g_array_unref(machine->updates);
    dd_unref(machine->care);
    dd_unref(machine->moves);
    g_free(machine);
}

Aig *machine_circuit(const Machine *machine, const Aig *logic)
{
    const Alphabet *alphabet = machine->alphabet;
    guint inputs = alphabet->inputs->len;
    /* The mode comes first, and starts at 0. */
    g_autoptr(GArray) initial = g_array_new(FALSE, TRUE, sizeof(bool));
    g_array_set_size(initial, machine->choice_count - alphabet->outputs->len);
    g_array_append_vals(initial, machine->initial->data, machine->initial->len);

    Aig *circuit = aig_closed(logic, initial);
    for (guint i = 0; i < inputs; i++)
        aig_name_input(circuit, i, g_array_index(alphabet->inputs, Signal, i).name);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const char *signal = g_array_index(alphabet->outputs, Signal, i).name;
        g_autofree char *name = g_strconcat(signal, SHIELD_SUFFIX, NULL);
        aig_name_input(circuit, inputs + i, signal);
        aig_name_output(circuit, i, name);
    }
    return circuit;
}
