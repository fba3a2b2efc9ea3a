#include "readers/ltl/merge.h"

enum {
    SMALL_GUARD = 64, /* BDD nodes */
    MOST_EDGE_PAIRS = 4096,
};

typedef struct {
    guint a;
    guint b;
} Pair;

typedef struct {
    const Graph *a;
    const Graph *b;
    Graph *graph;
    Pair *pairs;         /* for each state; one more than may be */
    GHashTable *numbers; /* of the pairs that are states */
    guint most_states;
} Product;

static guint hash_pair(const Pair *pair)
{
    return pair->a * 0x9e3779b1U + pair->b;
}

static gboolean equal_pairs(const Pair *x, const Pair *y)
{
    return x->a == y->a && x->b == y->b;
}

static guint state_for(Product *product, Pair pair)
{
    Pair *known = g_hash_table_lookup(product->numbers, &pair);
    if (!known) {
        known = &product->pairs[graph_add_state(product->graph)];
        *known = pair;
        g_hash_table_add(product->numbers, known);
    }
    return (guint)(known - product->pairs);
}

static bool add_edge(Product *product, guint state, Edge a, Edge b)
{
    g_auto(Bdd) guard = both(a.guard, b.guard);
    if (guard == BDD_FALSE)
        return true;
    guint target = state_for(product, (Pair){a.target, b.target});
    graph_add_edge(product->graph, state, target, guard);
    bool is_new = guard != a.guard && guard != b.guard;
    return target < product->most_states && !(is_new && node_count(guard) > SMALL_GUARD);
}

static bool add_edges(Product *product, guint state)
{
    const GArray *a = graph_edges(product->a, product->pairs[state].a);
    const GArray *b = graph_edges(product->b, product->pairs[state].b);
    if ((guint64)a->len * b->len > MOST_EDGE_PAIRS)
        return false;
    for (guint i = 0; i < a->len; i++)
        for (guint j = 0; j < b->len; j++)
            if (!add_edge(product, state, edge_at(a, i), edge_at(b, j)))
                return false;
    return true;
}

Graph *small_product(const Graph *a, const Graph *b)
{
    guint most_states = a->edges->len + b->edges->len - 1;
    g_autoptr(Graph) graph = graph_new();
    g_autofree Pair *pairs = g_new(Pair, most_states + 1);
    g_autoptr(GHashTable) numbers = g_hash_table_new((GHashFunc)hash_pair, (GEqualFunc)equal_pairs);
    Product product = {a, b, graph, pairs, numbers, most_states};
    graph_add_initial(graph, state_for(&product, (Pair){0, 0}));
    for (guint state = 0; state < graph->edges->len; state++)
        if (!add_edges(&product, state))
            return NULL;
    return g_steal_pointer(&graph);
}
