#include "aig/diagram.h"

#include "aig/branch.h"
#include "aig/decomposition.h"
#include "support/attempt.h"
#include "support/options.h"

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

static Ascent ascent_new(Aig *aig, const Lit *lits, bool decomposes)
{
    return (Ascent){aig, lits, decomposes, decomposer_new(), g_hash_table_new(NULL, NULL)};
}

static void ascent_clear(Ascent *ascent)
{
    decomposer_free(ascent->decomposer);
    g_hash_table_unref(ascent->made);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ascent, ascent_clear)

Lit aig_diagram_upwards(Aig *aig, Bdd f, const Lit *lits)
{
    g_auto(Ascent) ascent = ascent_new(aig, lits, false);
    return ascend(&ascent, f);
}

Lit aig_diagram_decomposed(Aig *aig, Bdd f, const Lit *lits)
{
    g_auto(Ascent) ascent = ascent_new(aig, lits, true);
    return ascend(&ascent, f);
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

/* They are borrowed from f. */
static GArray *nodes_from_top(Bdd f)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(Bdd));
    list_nodes(f, seen, nodes);
    g_array_sort(nodes, compare_levels);
    return nodes;
}

/* Passes on to a node's branches that the path reaches it. */
static void descend(Aig *aig, GHashTable *reached, Bdd node, Lit test)
{
    for (guint value = 0; value <= 1; value++) {
        Bdd branch = value ? dd_high(node) : dd_low(node);
        if (branch == BDD_FALSE)
            continue;
        Lit edge = aig_and(aig, lit_for(reached, node), test ^ !value);
        set_lit(reached, branch, aig_or(aig, lit_for(reached, branch), edge));
    }
}

Lit aig_diagram_downwards(Aig *aig, Bdd f, const Lit *lits)
{
    g_autoptr(GArray) nodes = nodes_from_top(f);
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);
    set_lit(reached, f, LIT_TRUE);
    for (guint i = 0; i < nodes->len; i++)
        descend(aig, reached, bdd_at(nodes, i), lits[dd_top(bdd_at(nodes, i))]);
    return lit_for(reached, BDD_TRUE);
}

static Bdd solvable(GHashTable *projections, Bdd node)
{
    return dd_is_constant(node)
               ? node
               : GPOINTER_TO_INT(g_hash_table_lookup(projections, GINT_TO_POINTER(node)));
}

/* node -> ∃unknowns. node */
static GHashTable *projections_of(const GArray *nodes, const bool *is_unknown)
{
    GHashTable *projections = bdd_map_new();
    for (guint i = nodes->len; i-- > 0;) {
        Bdd node = bdd_at(nodes, i);
        Bdd low = solvable(projections, dd_low(node));
        Bdd high = solvable(projections, dd_high(node));
        Bdd either = is_unknown[dd_top(node)] ? dd_or(low, high)
                                              : dd_ite(dd_literal(dd_top(node), true), high, low);
        g_hash_table_insert(projections, GINT_TO_POINTER(node), GINT_TO_POINTER(either));
    }
    return projections;
}

/* The preferred value, unless the path has reached one of the unknown's `count` nodes, and has no
 * solution on that branch. */
static Lit solved(Ascent *ascent, GHashTable *projections, GHashTable *reached, const Bdd *nodes,
                  guint count)
{
    Aig *aig = ascent->aig;
    Lit is_barred[2] = {LIT_FALSE, LIT_FALSE};
    for (guint i = 0; i < count; i++)
        for (guint value = 0; value <= 1; value++) {
            Bdd open = solvable(projections, value ? dd_high(nodes[i]) : dd_low(nodes[i]));
            if (open == solvable(projections, nodes[i]))
                continue;
            Lit barred = aig_and(aig, lit_for(reached, nodes[i]), lit_not(ascend(ascent, open)));
            is_barred[value] = aig_or(aig, is_barred[value], barred);
        }
    Lit preferred = ascent->lits[dd_top(nodes[0])];
    return aig_and(aig, aig_or(aig, preferred, is_barred[0]), lit_not(is_barred[1]));
}

void aig_diagram_solved(Aig *aig, Bdd relation, const bool *is_unknown, Lit *lits)
{
    g_autoptr(GArray) nodes = nodes_from_top(relation);
    g_autoptr(GHashTable) projections = projections_of(nodes, is_unknown);
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);
    g_auto(Ascent) ascent = ascent_new(aig, lits, false);
    set_lit(reached, relation, LIT_TRUE);
    for (guint first = 0, end = 0; first < nodes->len && !attempt_is_spent(); first = end) {
        Variable variable = dd_top(bdd_at(nodes, first));
        while (end < nodes->len && dd_top(bdd_at(nodes, end)) == variable)
            end++;
        if (is_unknown[variable])
            lits[variable] =
                solved(&ascent, projections, reached, &bdd_at(nodes, first), end - first);
        for (guint i = first; i < end; i++) {
            /* A solution's path never ends in false, so such a node needs no test. */
            Bdd node = bdd_at(nodes, i);
            bool is_forced = dd_low(node) == BDD_FALSE || dd_high(node) == BDD_FALSE;
            descend(aig, reached, node,
                    is_forced ? LIT_TRUE ^ (dd_high(node) == BDD_FALSE) : lits[variable]);
        }
    }
}
