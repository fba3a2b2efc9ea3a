#include "automaton/product.h"

Automaton *automaton_universal(const Alphabet *alphabet)
{
    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(BddArray) next = bdd_array_new();
    return automaton_new(&(Automaton){.alphabet = alphabet,
                                      .bits = bits,
                                      .next = next,
                                      .initial = BDD_TRUE,
                                      .states = BDD_TRUE,
                                      .allowed = BDD_TRUE});
}

static Variable variable_of_bit(const Automaton *automaton, guint index)
{
    return index < automaton->bits->len ? state_bit(automaton, index).now : G_MAXINT;
}

/* Keeps the bits in the order of their variables. */
static void merge_bits(const Automaton *left, const Automaton *right, GArray *bits, BddArray *next)
{
    guint l = 0;
    guint r = 0;
    while (l < left->bits->len || r < right->bits->len) {
        Variable from_left = variable_of_bit(left, l);
        Variable from_right = variable_of_bit(right, r);
        const Automaton *owner = from_left <= from_right ? left : right;
        guint index = from_left <= from_right ? l : r;
        g_array_append_val(bits, state_bit(owner, index));
        bdd_array_add(next, dd_ref(bdd_at(owner->next, index)));
        l += from_left <= from_right;
        r += from_right <= from_left;
    }
}

Automaton *product(const Automaton *left, const Automaton *right)
{
    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(BddArray) next = bdd_array_new();
    merge_bits(left, right, bits, next);
    g_auto(Bdd) initial = dd_and(left->initial, right->initial);
    g_auto(Bdd) states = dd_and(left->states, right->states);
    g_auto(Bdd) allowed = dd_and(left->allowed, right->allowed);
    g_auto(Bdd) excused = dd_or(left->excused, right->excused);
    return automaton_new(&(Automaton){.alphabet = left->alphabet,
                                      .bits = bits,
                                      .next = next,
                                      .initial = initial,
                                      .states = states,
                                      .allowed = allowed,
                                      .excused = excused});
}

static Automaton *product_of_range(const GPtrArray *automata, guint first, guint count)
{
    if (count == 1)
        return automaton_ref(automata->pdata[first]);
    g_autoptr(Automaton) left = product_of_range(automata, first, count / 2);
    g_autoptr(Automaton) right = product_of_range(automata, first + count / 2, count - count / 2);
    return product(left, right);
}

Automaton *product_of(const Alphabet *alphabet, const GPtrArray *automata)
{
    return automata->len ? product_of_range(automata, 0, automata->len)
                         : automaton_universal(alphabet);
}
