#include "ltl/merge.h"

enum {
    MOST_EDGE_PAIRS = 4096,
    NEIGHBOUR_GUARD_NODES = 64,
    /* For making one automaton of everything. */
    WHOLE_GUARD_NODES = 512,
    MOST_STATES_APART = 256,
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
    int most_nodes; /* of a guard */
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
    g_auto(Bdd) guard = dd_and(a.guard, b.guard);
    if (guard == BDD_FALSE)
        return true;
    guint target = state_for(product, (Pair){a.target, b.target});
    graph_add_edge(product->graph, state, target, guard);
    bool is_new = guard != a.guard && guard != b.guard;
    return target < product->most_states && !(is_new && dd_size(guard) > product->most_nodes);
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

/* The minimal automaton of the product. NULL where that is not small. */
static Graph *small_product(const Graph *a, const Graph *b, guint most_states, int most_nodes)
{
    g_autoptr(Graph) graph = graph_new();
    g_autofree Pair *pairs = g_new0(Pair, most_states + 1);
    g_autoptr(GHashTable) numbers = g_hash_table_new((GHashFunc)hash_pair, (GEqualFunc)equal_pairs);
    Product product = {a, b, graph, pairs, numbers, most_states, most_nodes};
    graph_add_initial(graph, state_for(&product, (Pair){0, 0}));
    for (guint state = 0; state < graph->edges->len; state++)
        if (!add_edges(&product, state))
            return NULL;
    return graph_minimal(graph);
}

Conjunction conjunction_new(void)
{
    return (Conjunction){bdd_array_new(),
                         g_ptr_array_new_with_free_func((GDestroyNotify)graph_free)};
}

void conjunction_clear(Conjunction *conjunction)
{
    g_array_unref(conjunction->invariants);
    g_ptr_array_unref(conjunction->graphs);
}

void conjunction_add_invariant(Conjunction *conjunction, Bdd letters)
{
    if (letters != BDD_TRUE)
        bdd_array_add(conjunction->invariants, dd_ref(letters));
}

static guint state_count(const Graph *graph)
{
    return graph->edges->len;
}

/* Neighbours often share their trigger, and then their product is hardly larger than either. */
static Graph *joined_neighbours(const Graph *a, const Graph *b)
{
    g_autoptr(Graph) product =
        small_product(a, b, state_count(a) + state_count(b) - 1, NEIGHBOUR_GUARD_NODES);
    bool is_small = product && state_count(product) <= MAX(state_count(a), state_count(b)) + 1;
    return is_small ? g_steal_pointer(&product) : NULL;
}

bool conjunction_add_graph(Conjunction *conjunction, Graph *minimal)
{
    g_autoptr(Graph) graph = minimal;
    GPtrArray *graphs = conjunction->graphs;
    while (graph && state_count(graph) > 1 && graphs->len > 0) {
        Graph *product = joined_neighbours(graphs->pdata[graphs->len - 1], graph);
        if (!product)
            break;
        g_ptr_array_remove_index(graphs, graphs->len - 1);
        graph_free(graph);
        graph = product;
    }
    if (!graph)
        return false;
    const GArray *edges = graph_edges(graph, 0);
    if (state_count(graph) == 1)
        conjunction_add_invariant(conjunction,
                                  edges->len > 0 ? edge_at(edges, 0).guard : BDD_FALSE);
    else
        g_ptr_array_add(graphs, g_steal_pointer(&graph));
    return true;
}

static Graph *graph_of_invariants(const BddArray *invariants)
{
    g_auto(Bdd) letters = BDD_TRUE;
    for (guint i = 0; i < invariants->len; i++) {
        if (dd_size(letters) + dd_size(bdd_at(invariants, i)) > WHOLE_GUARD_NODES)
            return NULL;
        dd_and_with(&letters, bdd_at(invariants, i));
    }
    Graph *graph = graph_new();
    graph_add_initial(graph, graph_add_state(graph));
    graph_add_edge(graph, 0, 0, letters);
    return graph;
}

/* Invariants often let only one piece at a time be busy, as in a state machine that is written as
 * a formula. NULL unless one automaton for everything takes fewer bits. */
static Graph *smaller_whole(const Conjunction *conjunction)
{
    const GPtrArray *graphs = conjunction->graphs;
    guint states = 0;
    guint bits = 0;
    for (guint i = 0; i < graphs->len && states <= MOST_STATES_APART; i++) {
        states += state_count(graphs->pdata[i]);
        bits += g_bit_storage(state_count(graphs->pdata[i]) - 1);
    }
    if (graphs->len < 2 || states > MOST_STATES_APART)
        return NULL;
    g_autoptr(Graph) whole = graph_of_invariants(conjunction->invariants);
    guint states_so_far = 0;
    for (guint i = 0; i < graphs->len && whole; i++) {
        states_so_far += state_count(graphs->pdata[i]);
        Graph *product =
            small_product(whole, graphs->pdata[i], 2 * states_so_far, WHOLE_GUARD_NODES);
        graph_free(whole);
        whole = product;
    }
    bool is_smaller =
        whole && state_count(whole) <= states && g_bit_storage(state_count(whole) - 1) < bits;
    return is_smaller ? g_steal_pointer(&whole) : NULL;
}

void conjunction_encode(const Conjunction *conjunction, GPtrArray *factors)
{
    g_autoptr(Graph) whole = smaller_whole(conjunction);
    if (whole) {
        g_ptr_array_add(factors, graph_encode(whole));
        return;
    }
    for (guint i = 0; i < conjunction->invariants->len; i++) {
        BddFactor *factor = bdd_factor_new();
        factor->allowed = dd_ref(bdd_at(conjunction->invariants, i));
        factor->is_minimal = factor->allowed != BDD_FALSE;
        g_ptr_array_add(factors, factor);
    }
    for (guint i = 0; i < conjunction->graphs->len; i++)
        g_ptr_array_add(factors, graph_encode(conjunction->graphs->pdata[i]));
}
