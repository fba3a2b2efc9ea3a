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

/* The bit that remembers a broken assumption, as an automaton that allows everything. */
static Automaton *breach_monitor(const Automaton *assumption, StateBit broken)
{
    g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(StateBit));
    g_autoptr(BddArray) next = bdd_array_new();
    g_array_append_val(bits, broken);
    bdd_array_add(next, dd_implies(assumption->allowed, dd_literal(broken.now, true)));
    return automaton_new(&(Automaton){.alphabet = assumption->alphabet,
                                      .bits = bits,
                                      .next = next,
                                      .initial = dd_literal(broken.now, false),
                                      .states = BDD_TRUE,
                                      .allowed = BDD_TRUE});
}

Automaton *assuming(const Automaton *assumption, StateBit broken, const Automaton *guarantee)
{
    g_autoptr(Automaton) monitor = breach_monitor(assumption, broken);
    g_autoptr(Automaton) pair = product(assumption, guarantee);
    g_autoptr(Automaton) all = product(monitor, pair);
    Bdd is_broken = dd_literal(broken.now, true);
    Bdd will_be_broken = bdd_at(monitor->next, 0);

    /* Once it is broken all other bits are 0, so that this is one state. */
    g_autoptr(BddArray) next = bdd_array_new();
    g_auto(Bdd) at_rest = BDD_TRUE;
    for (guint i = 0; i < all->bits->len; i++) {
        bool is_flag = state_bit(all, i).now == broken.now;
        Bdd own = bdd_at(all->next, i);
        bdd_array_add(next, is_flag ? dd_ref(own) : dd_and_not(own, will_be_broken));
        dd_and_with(&at_rest, dd_literal(state_bit(all, i).now, is_flag));
    }
    g_auto(Bdd) states = dd_ite(is_broken, at_rest, pair->states);
    g_auto(Bdd) allowed = dd_ite(will_be_broken, states, pair->allowed);
    g_auto(Bdd) excused = dd_and_not(will_be_broken, is_broken);
    return automaton_new(&(Automaton){.alphabet = all->alphabet,
                                      .bits = all->bits,
                                      .next = next,
                                      .initial = all->initial,
                                      .states = states,
                                      .allowed = allowed,
                                      .excused = excused});
}
