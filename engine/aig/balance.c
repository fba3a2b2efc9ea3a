#include "aig/balance.h"

#include "aig/copy.h"

typedef struct {
    const Aig *logic;
    bool *is_inner; /* by node: a gate that is read once, by a gate, and not negated */
    Aig *balanced;
    Lit *nodes;     /* where each node of `logic` is */
    GArray *levels; /* guint, by node of `balanced` */
} Balancing;

static Gate gate_of(const Aig *logic, Lit lit)
{
    return g_array_index(logic->gates, Gate, lit_node(lit) - lit_node(aig_gate(logic, 0)));
}

static bool *find_inner_gates(const Aig *logic)
{
    g_autofree guint *uses = g_new0(guint, aig_node_count(logic));
    for (guint i = 0; i < logic->outputs->len; i++)
        uses[lit_node(g_array_index(logic->outputs, Lit, i))] += 2;
    for (guint i = 0; i < logic->gates->len; i++) {
        Gate gate = g_array_index(logic->gates, Gate, i);
        uses[lit_node(gate.left)] += lit_is_negated(gate.left) ? 2 : 1;
        uses[lit_node(gate.right)] += lit_is_negated(gate.right) ? 2 : 1;
    }
    bool *is_inner = g_new0(bool, aig_node_count(logic));
    for (guint node = lit_node(aig_gate(logic, 0)); node < aig_node_count(logic); node++)
        is_inner[node] = uses[node] == 1;
    return is_inner;
}

static guint level_of(const GArray *levels, Lit lit)
{
    return g_array_index(levels, guint, lit_node(lit));
}

static int compare_latest_first(gconstpointer a, gconstpointer b, gpointer levels)
{
    return (int)level_of(levels, *(const Lit *)b) - (int)level_of(levels, *(const Lit *)a);
}

/* The terms of the conjunction that ends in `root`, as literals of the new graph. */
static GArray *terms_of(const Balancing *balancing, Gate root)
{
    GArray *terms = g_array_new(FALSE, FALSE, sizeof(Lit));
    g_array_append_vals(terms, (Lit[]){root.left, root.right}, 2);
    for (guint i = 0; i < terms->len; i++) {
        while (balancing->is_inner[lit_node(g_array_index(terms, Lit, i))]) {
            Gate inner = gate_of(balancing->logic, g_array_index(terms, Lit, i));
            g_array_index(terms, Lit, i) = inner.left;
            g_array_append_val(terms, inner.right);
        }
        g_array_index(terms, Lit, i) = lit_mapped(balancing->nodes, g_array_index(terms, Lit, i));
    }
    return terms;
}

static Lit add_conjunction(Balancing *balancing, Gate root)
{
    g_autoptr(GArray) terms = terms_of(balancing, root);
    while (terms->len > 1) {
        g_array_sort_with_data(terms, compare_latest_first, balancing->levels);
        Lit *pair = &g_array_index(terms, Lit, terms->len - 2);
        guint level = 1 + level_of(balancing->levels, pair[0]);
        pair[0] = aig_and(balancing->balanced, pair[0], pair[1]);
        if (lit_node(pair[0]) == balancing->levels->len)
            g_array_append_val(balancing->levels, level);
        g_array_set_size(terms, terms->len - 1);
    }
    return g_array_index(terms, Lit, 0);
}

Aig *aig_balanced(const Aig *logic)
{
    g_autoptr(Aig) balanced = aig_new(logic->input_count, 0);
    g_autofree bool *is_inner = find_inner_gates(logic);
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(logic));
    g_autoptr(GArray) levels = g_array_new(FALSE, TRUE, sizeof(guint));
    g_array_set_size(levels, aig_node_count(balanced));
    for (guint i = 0; i < logic->input_count; i++)
        nodes[1 + i] = aig_input(balanced, i);
    Balancing balancing = {logic, is_inner, balanced, nodes, levels};
    for (guint i = 0; i < logic->gates->len; i++) {
        Lit gate = aig_gate(logic, i);
        if (!is_inner[lit_node(gate)])
            nodes[lit_node(gate)] = add_conjunction(&balancing, gate_of(logic, gate));
    }
    for (guint i = 0; i < logic->outputs->len; i++)
        aig_add_output(balanced, lit_mapped(nodes, g_array_index(logic->outputs, Lit, i)), NULL);
    return aig_swept(balanced);
}
