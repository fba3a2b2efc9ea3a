#include "aig/diagram.h"

#include "support/attempt.h"

/* f = head ∧ tail, where the two read no variable in common, whatever the order is. The head reads
 * f's top variable and cannot be split again. The tail is true if f cannot. */
typedef struct {
    Bdd head, tail;
} Decomposition;

/* The Bdds that its functions return are borrowed from it. */
typedef struct {
    Aig *aig;
    const Lit *lits;
    GHashTable *made;           /* Bdd -> Lit */
    GHashTable *negations;      /* Bdd -> Bdd */
    GHashTable *decompositions; /* Bdd -> Decomposition; NULL where none are wanted */
    BddArray *held;
} Ascent;

static Bdd hold(Ascent *ascent, Bdd owned)
{
    bdd_array_add(ascent->held, owned);
    return owned;
}

/* In constant time for each node that is new. */
static Bdd negation(Ascent *ascent, Bdd f)
{
    if (dd_is_constant(f))
        return f == BDD_TRUE ? BDD_FALSE : BDD_TRUE;
    Bdd not_f = GPOINTER_TO_INT(g_hash_table_lookup(ascent->negations, GINT_TO_POINTER(f)));
    if (not_f != BDD_FALSE || attempt_is_spent())
        return not_f;
    Bdd low = negation(ascent, dd_low(f));
    Bdd high = negation(ascent, dd_high(f));
    not_f = hold(ascent, dd_ite(dd_literal(dd_top(f), true), high, low));
    g_hash_table_insert(ascent->negations, GINT_TO_POINTER(f), GINT_TO_POINTER(not_f));
    g_hash_table_insert(ascent->negations, GINT_TO_POINTER(not_f), GINT_TO_POINTER(f));
    return not_f;
}

static Decomposition decompose(Ascent *ascent, Bdd f);

static Bdd common_factor(Ascent *ascent, Bdd f, Bdd g)
{
    while (f != g && !dd_is_constant(f) && !dd_is_constant(g)) {
        int f_level = dd_level(dd_top(f));
        int g_level = dd_level(dd_top(g));
        Decomposition of_f = decompose(ascent, f);
        Decomposition of_g = decompose(ascent, g);
        dd_spend(1);
        if (of_f.head == of_g.head)
            return hold(ascent, dd_and(of_f.head, common_factor(ascent, of_f.tail, of_g.tail)));
        f = f_level <= g_level ? of_f.tail : f;
        g = g_level <= f_level ? of_g.tail : g;
    }
    return dd_is_constant(f) ? f : g;
}

/* The tail of a node is the greatest common factor of its two branches. */
static Decomposition decompose_node(Ascent *ascent, Bdd f)
{
    if (dd_low(f) == BDD_FALSE)
        return (Decomposition){dd_literal(dd_top(f), true), dd_high(f)};
    if (dd_high(f) == BDD_FALSE)
        return (Decomposition){dd_literal(dd_top(f), false), dd_low(f)};
    Bdd tail = common_factor(ascent, dd_low(f), dd_high(f));
    if (dd_is_constant(tail))
        return (Decomposition){f, BDD_TRUE};
    g_auto(Bdd) tail_holds = dd_pick(BDD_TRUE, tail);
    return (Decomposition){hold(ascent, dd_cofactor(f, tail_holds)), tail};
}

static Decomposition decompose(Ascent *ascent, Bdd f)
{
    if (!ascent->decompositions || attempt_is_spent())
        return (Decomposition){f, BDD_TRUE};
    const Decomposition *known = g_hash_table_lookup(ascent->decompositions, GINT_TO_POINTER(f));
    if (known)
        return *known;
    Decomposition found = decompose_node(ascent, f);
    g_hash_table_insert(ascent->decompositions, GINT_TO_POINTER(f),
                        g_memdup2(&found, sizeof found));
    return found;
}

static Lit ascend(Ascent *ascent, Bdd f);

/* A multiplexer, which is one gate where a branch is constant. */
static Lit add_node(Ascent *ascent, Bdd f)
{
    Lit test = ascent->lits[dd_top(f)];
    Lit low = ascend(ascent, dd_low(f));
    Lit high = ascend(ascent, dd_high(f));
    if (low == LIT_TRUE || high == LIT_TRUE)
        return lit_not(aig_mux(ascent->aig, test, lit_not(high), lit_not(low)));
    return aig_mux(ascent->aig, test, high, low);
}

static bool add_decomposed(Ascent *ascent, Bdd f, Lit *lit)
{
    Decomposition parts = decompose(ascent, f);
    if (dd_is_constant(parts.tail))
        return false;
    Lit tail = ascend(ascent, parts.tail);
    *lit = aig_and(ascent->aig, ascend(ascent, parts.head), tail);
    return true;
}

/* A function and its negation share their gates. */
static Lit ascend(Ascent *ascent, Bdd f)
{
    if (dd_is_constant(f))
        return f == BDD_TRUE ? LIT_TRUE : LIT_FALSE;
    gpointer made = NULL;
    if (g_hash_table_lookup_extended(ascent->made, GINT_TO_POINTER(f), NULL, &made))
        return GPOINTER_TO_UINT(made);
    Bdd not_f = negation(ascent, f);
    Lit lit = LIT_FALSE;
    if (attempt_is_spent())
        return lit;
    if (add_decomposed(ascent, not_f, &lit))
        lit = lit_not(lit);
    else if (!add_decomposed(ascent, f, &lit))
        lit = add_node(ascent, f);
    g_hash_table_insert(ascent->made, GINT_TO_POINTER(f), GUINT_TO_POINTER(lit));
    g_hash_table_insert(ascent->made, GINT_TO_POINTER(not_f), GUINT_TO_POINTER(lit_not(lit)));
    return lit;
}

static Lit ascent_to(Aig *aig, Bdd f, const Lit *lits, GHashTable *decompositions)
{
    g_autoptr(GHashTable) made = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) negations = g_hash_table_new(NULL, NULL);
    g_autoptr(BddArray) held = bdd_array_new();
    return ascend(&(Ascent){aig, lits, made, negations, decompositions, held}, f);
}

Lit aig_diagram(Aig *aig, Bdd f, const Lit *lits)
{
    return ascent_to(aig, f, lits, NULL);
}

Lit aig_diagram_decomposed(Aig *aig, Bdd f, const Lit *lits)
{
    g_autoptr(GHashTable) decompositions = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    return ascent_to(aig, f, lits, decompositions);
}
