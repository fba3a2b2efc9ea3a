#include "game/walk.h"

#include "ports/buses.h"

static BddArray *port_values(const Alphabet *alphabet)
{
    g_autoptr(GPtrArray) ports = signal_ports(alphabet);
    BddArray *values = bdd_array_new();
    for (guint i = 0; i < 2 * ports->len; i++) {
        const Port *port = ports->pdata[i / 2];
        g_autoptr(BddArray) literals = bdd_array_new();
        for (guint bit = 0; bit < port->bits->len; bit++)
            bdd_array_add(literals, dd_literal(signal_at(alphabet, port_bit(port, bit))->design,
                                               bit == 0 && i % 2 == 1));
        bdd_array_add(values, dd_fold(dd_and, literals, BDD_TRUE));
    }
    return values;
}

Bdd draw_letter(Walk *walk, Bdd letters)
{
    guint count = walk->values->len / 2;
    guint first = random_below(&walk->random, count);
    g_auto(Bdd) left = dd_ref(letters);
    for (guint i = 0; i < count && left != BDD_FALSE; i++) {
        guint value = 2 * ((first + i) % count) + random_below(&walk->random, 2);
        g_auto(Bdd) narrowed = dd_and(left, bdd_at(walk->values, value));
        if (narrowed != BDD_FALSE)
            dd_assign(&left, dd_steal(&narrowed));
    }
    return dd_pick(walk->whole->alphabet->letter_set, left);
}

Bdd letters_in(const Walk *walk, const Automaton *automaton, Bdd state)
{
    g_autoptr(Substitution) step = step_from(automaton, state);
    Bdd letters = dd_cofactor(automaton->allowed, state);
    g_auto(Bdd) excused = dd_cofactor(automaton->excused, state);
    g_auto(Bdd) straying = dd_compose(step, walk->avoided);
    dd_and_not_with(&letters, excused);
    dd_and_not_with(&letters, straying);
    if (dd_intersects(letters, walk->frozen))
        dd_and_with(&letters, walk->frozen);
    return letters;
}

BddArray *wander(Walk *walk, Bdd *state, guint steps)
{
    BddArray *letters = bdd_array_new();
    while (letters->len < steps) {
        g_auto(Bdd) possible = letters_in(walk, walk->whole, *state);
        g_auto(Bdd) letter = draw_letter(walk, possible);
        if (letter == BDD_FALSE)
            break;
        dd_assign(state, successor(walk->whole, *state, letter));
        bdd_array_add(letters, dd_steal(&letter));
    }
    return letters;
}

Walk walk_begin(const Automaton *whole, Bdd avoided, guint seed)
{
    return (Walk){whole, dd_ref(avoided), {seed}, port_values(whole->alphabet), BDD_TRUE};
}

/* A bus of two bits is more often a command than an address. */
void freeze_wide_buses(Walk *walk)
{
    for (guint i = 0; i < walk->values->len; i += 2)
        if (dd_size(bdd_at(walk->values, i)) > 2)
            dd_and_with(&walk->frozen, bdd_at(walk->values, i));
}

void walk_clear(Walk *walk)
{
    dd_unref(walk->avoided);
    dd_unref(walk->frozen);
    g_array_unref(walk->values);
}
