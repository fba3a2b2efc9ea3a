#include "strategy/machine.h"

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
    const Automaton *tracked = strategy->tracked;
    Machine *machine = machine_empty(tracked->alphabet, new_variable());
    add_signals_and_mode(machine, strategy);
    for (guint i = 0; i < tracked->bits->len; i++) {
        StateBit bit = state_bit(tracked, i);
        g_auto(Bdd) next = substitute(tracked->alphabet->to_shield, bdd_at(tracked->next, i));
        machine_add_bit(machine, bit.now, bit.after,
                        overlap(tracked->initial, literal(bit.now, true)),
                        agreement(literal(bit.after, true), next));
    }
    g_auto(Bdd) choice_set =
        variable_set((const Variable *)machine->writes->data, machine->choice_count);
    machine->owed = keep(strategy->owed);
    machine->moves = keep(strategy->moves);
    machine->nearest = nearest_moves(strategy->moves, choice_set, tracked->alphabet);
    return machine;
}

/* A set of state bits that the others determine in `states`. */
static Bdd dependent_bits(const Automaton *tracked, Bdd states)
{
    g_auto(Bdd) left = keep(states);
    Bdd dependent = BDD_TRUE;
    for (guint i = tracked->bits->len; i-- > 0;) {
        Bdd bit = literal(state_bit(tracked, i).now, true);
        g_auto(Bdd) either_way = for_all(bit, left);
        if (either_way != BDD_FALSE)
            continue;
        assign(&left, exists(bit, left));
        narrow(&dependent, bit);
    }
    return dependent;
}

Machine *machine_reduced(const Machine *own, const Strategy *strategy)
{
    const Automaton *tracked = strategy->tracked;
    g_auto(Bdd) dropped = dependent_bits(tracked, tracked->states);
    Machine *machine = machine_stateless(own);
    for (guint i = 0; i < tracked->bits->len; i++) {
        StateBit bit = state_bit(tracked, i);
        if (!within(dropped, literal(bit.now, true)))
            machine_add_bit(machine, bit.now, bit.after, g_array_index(own->initial, bool, i),
                            exists_both(dropped, tracked->states, bdd_at(own->updates, i)));
    }
    machine->owed = exists(dropped, own->owed);
    machine->moves = exists(dropped, own->moves);
    machine->nearest = exists(dropped, own->nearest);
    return machine;
}

void machine_free(Machine *machine)
{
    g_array_unref(machine->reads);
    g_array_unref(machine->writes);
    g_array_unref(machine->initial);
    g_array_unref(machine->updates);
    release(machine->owed);
    release(machine->moves);
    release(machine->nearest);
    g_free(machine);
}
