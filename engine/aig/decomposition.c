/* The tail of a node is the greatest common factor of its two branches. */
#include "aig/decomposition.h"
#include "support/attempt.h"

struct Decomposer {
    GHashTable *known[2]; /* by Operator: Bdd -> Decomposition */
    GHashTable *negations;
    BddArray *held;
};

Decomposer *decomposer_new(void)
{
    Decomposer *decomposer = g_new(Decomposer, 1);
    decomposer->known[BY_AND] = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    decomposer->known[BY_XOR] = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    decomposer->negations = g_hash_table_new(NULL, NULL);
    decomposer->held = bdd_array_new();
    return decomposer;
}

void decomposer_free(Decomposer *decomposer)
{
    g_hash_table_unref(decomposer->known[BY_AND]);
    g_hash_table_unref(decomposer->known[BY_XOR]);
    g_hash_table_unref(decomposer->negations);
    g_array_unref(decomposer->held);
    g_free(decomposer);
}

static Bdd hold(Decomposer *decomposer, Bdd owned)
{
    bdd_array_add(decomposer->held, owned);
    return owned;
}

Bdd decomposer_not(Decomposer *decomposer, Bdd f)
{
    if (dd_is_constant(f))
        return f == BDD_TRUE ? BDD_FALSE : BDD_TRUE;
    Bdd not_f = GPOINTER_TO_INT(g_hash_table_lookup(decomposer->negations, GINT_TO_POINTER(f)));
    if (not_f != BDD_FALSE || attempt_is_spent())
        return not_f;
    Bdd low = decomposer_not(decomposer, dd_low(f));
    Bdd high = decomposer_not(decomposer, dd_high(f));
    not_f = hold(decomposer, dd_ite(dd_literal(dd_top(f), true), high, low));
    g_hash_table_insert(decomposer->negations, GINT_TO_POINTER(f), GINT_TO_POINTER(not_f));
    g_hash_table_insert(decomposer->negations, GINT_TO_POINTER(not_f), GINT_TO_POINTER(f));
    return not_f;
}

/* f or ¬f, whichever is false where all variables are: the form in which terms of ⊕ are compared.
 */
static Bdd normalised(Decomposer *decomposer, Bdd f)
{
    return dd_holds_at_zero(f) ? decomposer_not(decomposer, f) : f;
}

static Bdd common_factor(Decomposer *decomposer, Operator by, Bdd f, Bdd g)
{
    while (f != g && !dd_is_constant(f) && !dd_is_constant(g)) {
        int f_level = dd_level(dd_top(f));
        int g_level = dd_level(dd_top(g));
        Decomposition of_f = decompose(decomposer, by, f);
        Decomposition of_g = decompose(decomposer, by, g);
        dd_spend(1);
        if (of_f.head == of_g.head) {
            Bdd rest = common_factor(decomposer, by, of_f.tail, of_g.tail);
            return hold(decomposer, (by == BY_AND ? dd_and : dd_xor)(of_f.head, rest));
        }
        f = f_level <= g_level ? of_f.tail : f;
        g = g_level <= f_level ? of_g.tail : g;
    }
    return dd_is_constant(f) ? f : g;
}

static Decomposition decompose_and(Decomposer *decomposer, Bdd f)
{
    if (dd_low(f) == BDD_FALSE)
        return (Decomposition){dd_literal(dd_top(f), true), dd_high(f)};
    if (dd_high(f) == BDD_FALSE)
        return (Decomposition){dd_literal(dd_top(f), false), dd_low(f)};
    Bdd tail = common_factor(decomposer, BY_AND, dd_low(f), dd_high(f));
    if (dd_is_constant(tail))
        return (Decomposition){f, BDD_TRUE};
    g_auto(Bdd) tail_holds = dd_pick(BDD_TRUE, tail);
    return (Decomposition){hold(decomposer, dd_cofactor(f, tail_holds)), tail};
}

static Decomposition decompose_xor(Decomposer *decomposer, Bdd f)
{
    Bdd low = normalised(decomposer, dd_low(f));
    Bdd high = normalised(decomposer, dd_high(f));
    Bdd tail = common_factor(decomposer, BY_XOR, low, high);
    return (Decomposition){tail == BDD_FALSE ? f : hold(decomposer, dd_xor(f, tail)), tail};
}

Decomposition decompose(Decomposer *decomposer, Operator by, Bdd f)
{
    g_assert(!dd_is_constant(f));
    if (attempt_is_spent())
        return (Decomposition){f, BDD_FALSE};
    const Decomposition *known = g_hash_table_lookup(decomposer->known[by], GINT_TO_POINTER(f));
    if (known)
        return *known;
    Decomposition found = (by == BY_AND ? decompose_and : decompose_xor)(decomposer, f);
    g_hash_table_insert(decomposer->known[by], GINT_TO_POINTER(f), g_memdup2(&found, sizeof found));
    return found;
}
