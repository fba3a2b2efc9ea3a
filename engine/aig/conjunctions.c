#include "aig/conjunctions.h"

#include "aig/copy.h"

static bool *find_inner_gates(const Aig *logic)
{
    g_autofree guint *readers = aig_reader_counts(logic);
    bool *is_inner = g_new0(bool, aig_node_count(logic));
    for (guint i = 0; i < logic->gates->len; i++) {
        Gate gate = g_array_index(logic->gates, Gate, i);
        const Lit fanins[] = {gate.left, gate.right};
        for (guint side = 0; side <= 1; side++)
            is_inner[lit_node(fanins[side])] = aig_is_gate(logic, fanins[side]) &&
                                               !lit_is_negated(fanins[side]) &&
                                               readers[lit_node(fanins[side])] == 1;
    }
    return is_inner;
}

static GArray *terms_of(const Aig *logic, const bool *is_inner, Gate root)
{
    GArray *terms = lit_array_new();
    g_array_append_vals(terms, (Lit[]){root.left, root.right}, 2);
    for (guint i = 0; i < terms->len; i++)
        while (is_inner[lit_node(lit_at(terms, i))]) {
            Gate inner = aig_fanins(logic, lit_at(terms, i));
            lit_at(terms, i) = inner.left;
            g_array_append_val(terms, inner.right);
        }
    return terms;
}

static void free_terms(gpointer terms)
{
    if (terms)
        g_array_unref(terms);
}

GPtrArray *aig_conjunctions(const Aig *logic)
{
    g_autofree bool *is_inner = find_inner_gates(logic);
    GPtrArray *conjunctions = g_ptr_array_new_full(aig_node_count(logic), free_terms);
    for (guint node = 0; node < aig_node_count(logic); node++) {
        bool is_root = aig_is_gate(logic, 2 * node) && !is_inner[node];
        g_ptr_array_add(conjunctions,
                        is_root ? terms_of(logic, is_inner, aig_fanins(logic, 2 * node)) : NULL);
    }
    return conjunctions;
}

static int compare_latest_first(gconstpointer a, gconstpointer b, gpointer data)
{
    const GArray *levels = data;
    return (int)level_at(levels, *(const Lit *)b) - (int)level_at(levels, *(const Lit *)a);
}

Lit aig_and_balanced(Aig *aig, GArray *levels, GArray *terms)
{
    g_array_sort_with_data(terms, compare_latest_first, levels);
    while (terms->len > 1) {
        Lit *pair = &lit_at(terms, terms->len - 2);
        Lit joined = aig_and(aig, pair[0], pair[1]);
        levels_extend(levels, aig);
        g_array_set_size(terms, terms->len - 2);
        guint place = terms->len;
        while (place > 0 && level_at(levels, lit_at(terms, place - 1)) < level_at(levels, joined))
            place--;
        g_array_insert_val(terms, place, joined);
    }
    return terms->len > 0 ? lit_at(terms, 0) : LIT_TRUE;
}

Aig *aig_balanced(const Aig *logic)
{
    g_autoptr(GPtrArray) conjunctions = aig_conjunctions(logic);
    Rebuilding rebuilding = rebuilding_begin(logic);
    g_autoptr(GArray) levels = levels_new(rebuilding.to);
    for (guint node = 0; node < conjunctions->len; node++) {
        GArray *terms = conjunctions->pdata[node];
        if (!terms)
            continue;
        for (guint i = 0; i < terms->len; i++)
            lit_at(terms, i) = image_of(rebuilding.nodes, lit_at(terms, i));
        rebuilding.nodes[node] = aig_and_balanced(rebuilding.to, levels, terms);
    }
    return rebuilding_end(&rebuilding);
}
