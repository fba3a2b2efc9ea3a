#include "aig/diagram.h"

/* Below this size a node's branches are tested for implication, which is quadratic. */
enum {
    SMALL_DIAGRAM = 2000
};

typedef struct {
    Aig *aig;
    const Lit *lits;
    GHashTable *made; /* Bdd -> Lit */
    bool is_small;
} Ascent;

static Lit lit_for(GHashTable *table, Bdd node)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(table, GINT_TO_POINTER(node)));
}

static void set_lit(GHashTable *table, Bdd node, Lit lit)
{
    g_hash_table_insert(table, GINT_TO_POINTER(node), GUINT_TO_POINTER(lit));
}

/* The negation comes along so that the two share their gates. */
static Lit ascend(const Ascent *ascent, Bdd f, Bdd not_f)
{
    if (dd_is_constant(f))
        return f == BDD_TRUE ? LIT_TRUE : LIT_FALSE;
    if (g_hash_table_contains(ascent->made, GINT_TO_POINTER(f)))
        return lit_for(ascent->made, f);
    Aig *aig = ascent->aig;
    Lit test = ascent->lits[dd_top(f)];
    Lit low = ascend(ascent, dd_low(f), dd_low(not_f));
    Lit high = ascend(ascent, dd_high(f), dd_high(not_f));
    Lit lit = LIT_FALSE;
    if (ascent->is_small && !dd_intersects(dd_low(f), dd_high(not_f)))
        lit = aig_or(aig, low, aig_and(aig, test, high));
    else if (ascent->is_small && !dd_intersects(dd_high(f), dd_low(not_f)))
        lit = aig_or(aig, high, aig_and(aig, lit_not(test), low));
    else
        lit = aig_mux(aig, test, high, low);
    set_lit(ascent->made, f, lit);
    set_lit(ascent->made, not_f, lit_not(lit));
    return lit;
}

Lit aig_diagram_upwards(Aig *aig, Bdd f, const Lit *lits)
{
    g_autoptr(GHashTable) made = g_hash_table_new(NULL, NULL);
    g_auto(Bdd) not_f = dd_not(f);
    return ascend(&(Ascent){aig, lits, made, dd_size(f) < SMALL_DIAGRAM}, f, not_f);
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
    return dd_top(*(const Bdd *)a) - dd_top(*(const Bdd *)b);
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
