#include "aig/diagram.h"

#include "aig/branch.h"
#include "aig/decomposition.h"
#include "support/heuristics.h"

typedef struct {
    Aig *aig;
    const Lit *lits;
    bool decomposes;
    Decomposer *decomposer;
    GHashTable *made;         /* Bdd -> Lit */
    GHashTable *implications; /* pairs of Bdds, of which the first implies the second */
    gint64 comparisons;       /* that may still be made */
} Ascent;

static Lit lit_for(GHashTable *table, Bdd node)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(table, GINT_TO_POINTER(node)));
}

static void set_lit(GHashTable *table, Bdd node, Lit lit)
{
    g_hash_table_insert(table, GINT_TO_POINTER(node), GUINT_TO_POINTER(lit));
}

/* Unlike dd_leq(), this makes no nodes and stops at the first counterexample. It says no once the
 * comparisons have run out. */
static bool implies(Ascent *ascent, Bdd f, Bdd g)
{
    if (f == g || f == BDD_FALSE || g == BDD_TRUE)
        return true;
    if (dd_is_constant(f) || dd_is_constant(g))
        return false;
    Gate pair = {(Lit)f, (Lit)g};
    if (g_hash_table_contains(ascent->implications, &pair))
        return true;
    Variable top = top_of_both(f, g);
    if (--ascent->comparisons < 0 ||
        !implies(ascent, branch_on(f, top, false), branch_on(g, top, false)) ||
        !implies(ascent, branch_on(f, top, true), branch_on(g, top, true)))
        return false;
    return g_hash_table_add(ascent->implications, g_memdup2(&pair, sizeof pair));
}

static Lit ascend(Ascent *ascent, Bdd f);

/* A multiplexer, less one gate where a branch implies the other. */
static Lit add_node(Ascent *ascent, Bdd f)
{
    Aig *aig = ascent->aig;
    Lit test = ascent->lits[dd_top(f)];
    Lit low = ascend(ascent, dd_low(f));
    Lit high = ascend(ascent, dd_high(f));
    ascent->comparisons = MAX(ascent->comparisons, 0) + COMPARISONS_PER_NODE;
    if (implies(ascent, dd_low(f), dd_high(f)))
        return aig_or(aig, low, aig_and(aig, test, high));
    if (implies(ascent, dd_high(f), dd_low(f)))
        return aig_or(aig, high, aig_and(aig, lit_not(test), low));
    return aig_mux(aig, test, high, low);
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
    if (dd_budget_spent())
        return lit;
    if (add_decomposed(ascent, BY_AND, not_f, &lit))
        lit = lit_not(lit);
    else if (!add_decomposed(ascent, BY_AND, f, &lit) && !add_decomposed(ascent, BY_XOR, f, &lit))
        lit = add_node(ascent, f);
    set_lit(ascent->made, f, lit);
    set_lit(ascent->made, not_f, lit_not(lit));
    return lit;
}

static Lit add_upwards(Aig *aig, Bdd f, const Lit *lits, bool decomposes)
{
    g_autoptr(Decomposer) decomposer = decomposer_new();
    g_autoptr(GHashTable) made = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) implications = g_hash_table_new_full(gate_hash, gate_equal, g_free, NULL);
    return ascend(&(Ascent){aig, lits, decomposes, decomposer, made, implications, 0}, f);
}

Lit aig_diagram_upwards(Aig *aig, Bdd f, const Lit *lits)
{
    return add_upwards(aig, f, lits, false);
}

Lit aig_diagram_decomposed(Aig *aig, Bdd f, const Lit *lits)
{
    return add_upwards(aig, f, lits, true);
}

static void list_nodes(Bdd f, GHashTable *seen, GArray *nodes)
{
    if (dd_is_constant(f) || !g_hash_table_add(seen, GINT_TO_POINTER(f)))
        return;
    g_array_append_val(nodes, f);
    list_nodes(dd_low(f), seen, nodes);
    list_nodes(dd_high(f), seen, nodes);
}

static int compare_levels(gconstpointer a, gconstpointer b)
{
    return dd_level(dd_top(*(const Bdd *)a)) - dd_level(dd_top(*(const Bdd *)b));
}

Lit aig_diagram_downwards(Aig *aig, Bdd f, const Lit *lits)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(Bdd));
    list_nodes(f, seen, nodes);
    g_array_sort(nodes, compare_levels);
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);
    set_lit(reached, f, LIT_TRUE);
    for (guint i = 0; i < nodes->len; i++) {
        Bdd node = bdd_at(nodes, i);
        for (guint value = 0; value <= 1; value++) {
            Bdd branch = value ? dd_high(node) : dd_low(node);
            if (branch == BDD_FALSE)
                continue;
            Lit edge = aig_and(aig, lit_for(reached, node), lits[dd_top(node)] ^ !value);
            set_lit(reached, branch, aig_or(aig, lit_for(reached, branch), edge));
        }
    }
    return lit_for(reached, BDD_TRUE);
}
