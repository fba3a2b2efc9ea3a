#include "aig/diagram.h"

#include "aig/decomposition.h"
#include "support/attempt.h"

typedef struct {
    Aig *aig;
    const Lit *lits;
    bool decomposes;
    Decomposer *decomposer;
    GHashTable *made; /* Bdd -> Lit */
} Ascent;

static Lit lit_for(GHashTable *table, Bdd node)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(table, GINT_TO_POINTER(node)));
}

static void set_lit(GHashTable *table, Bdd node, Lit lit)
{
    g_hash_table_insert(table, GINT_TO_POINTER(node), GUINT_TO_POINTER(lit));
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

static bool add_decomposed(Ascent *ascent, Operator by, Bdd f, Lit *lit)
{
    if (!ascent->decomposes)
        return false;
    Decomposition parts = decompose(ascent->decomposer, by, f);
    if (dd_is_constant(parts.tail))
        return false;
    Lit tail = ascend(ascent, parts.tail);
    Lit head = ascend(ascent, parts.head);
    *lit = (by == BY_AND ? aig_and : aig_xor)(ascent->aig, head, tail);
    return true;
}

/* A function and its negation share their gates. */
static Lit ascend(Ascent *ascent, Bdd f)
{
    if (dd_is_constant(f))
        return f == BDD_TRUE ? LIT_TRUE : LIT_FALSE;
    if (g_hash_table_contains(ascent->made, GINT_TO_POINTER(f)))
        return lit_for(ascent->made, f);
    Bdd not_f = decomposer_not(ascent->decomposer, f);
    Lit lit = LIT_FALSE;
    if (attempt_is_spent())
        return lit;
    if (add_decomposed(ascent, BY_AND, not_f, &lit))
        lit = lit_not(lit);
    else if (!add_decomposed(ascent, BY_AND, f, &lit) && !add_decomposed(ascent, BY_XOR, f, &lit))
        lit = add_node(ascent, f);
    set_lit(ascent->made, f, lit);
    set_lit(ascent->made, not_f, lit_not(lit));
    return lit;
}

static Lit ascent_to(Aig *aig, Bdd f, const Lit *lits, bool decomposes)
{
    g_autoptr(Decomposer) decomposer = decomposer_new();
    g_autoptr(GHashTable) made = g_hash_table_new(NULL, NULL);
    return ascend(&(Ascent){aig, lits, decomposes, decomposer, made}, f);
}

Lit aig_diagram(Aig *aig, Bdd f, const Lit *lits)
{
    return ascent_to(aig, f, lits, false);
}

Lit aig_diagram_decomposed(Aig *aig, Bdd f, const Lit *lits)
{
    return ascent_to(aig, f, lits, true);
}
