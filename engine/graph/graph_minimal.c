#include "graph/graph_steps.h"

/* Follows the least letter of *f past `variable`, and returns the value that it has there. */
static bool least_value(Bdd *f, Variable variable)
{
    if (dd_is_constant(*f) || dd_top(*f) != variable)
        return false;
    bool value = dd_low(*f) == BDD_FALSE;
    *f = value ? dd_high(*f) : dd_low(*f);
    return value;
}

static Variable top_or_last(Bdd f)
{
    return dd_is_constant(f) ? G_MAXINT : dd_top(f);
}

/* An order of disjoint guards that depends on nothing but their letters. */
static int compare_least_letters(const Edge *a, const Edge *b)
{
    Bdd f = a->guard;
    Bdd g = b->guard;
    while (f != g) {
        Variable variable = MIN(top_or_last(f), top_or_last(g));
        int order = least_value(&f, variable) - least_value(&g, variable);
        if (order != 0)
            return order;
    }
    return 0;
}

/* A state for each class. Numbers that are no class stay without edges. */
static Graph *quotient(const Graph *graph, const guint *class_of)
{
    Graph *merged = graph_new(graph->edges->len);
    graph_add_renumbered(merged, graph, class_of);
    for (guint state = 0; state < graph->edges->len; state++) {
        edges_merge(graph_edges(merged, state));
        g_array_sort(graph_edges(merged, state), (GCompareFunc)compare_least_letters);
    }
    return merged;
}

static bool only_loops(const Graph *graph, guint state)
{
    const GArray *edges = graph_edges(graph, state);
    return edges->len == 1 && edge_at(edges, 0).target == state;
}

/* States that only loop come last, so that they leave no gap in a chain's numbers. */
static GArray *breadth_first(const Graph *graph)
{
    GArray *order = g_array_copy(graph->initial);
    g_autoptr(GArray) loops = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree bool *seen = g_new0(bool, graph->edges->len);
    seen[g_array_index(order, guint, 0)] = true;
    for (guint done = 0; done < order->len; done++) {
        const GArray *edges = graph_edges(graph, g_array_index(order, guint, done));
        for (guint i = 0; i < edges->len; i++) {
            guint target = edge_at(edges, i).target;
            if (!seen[target])
                g_array_append_val(only_loops(graph, target) ? loops : order, target);
            seen[target] = true;
        }
    }
    return g_array_append_vals(order, loops->data, loops->len);
}

static Graph *renumbered(const Graph *graph)
{
    g_autoptr(GArray) order = breadth_first(graph);
    g_autofree guint *number = g_new(guint, graph->edges->len);
    for (guint state = 0; state < graph->edges->len; state++)
        number[state] = NO_STATE;
    for (guint i = 0; i < order->len; i++)
        number[g_array_index(order, guint, i)] = i;
    Graph *result = graph_new(order->len);
    graph_add_renumbered(result, graph, number);
    return result;
}

Graph *graph_minimal(const Graph *graph)
{
    /* Dead ends are removed first. A nonempty set of the other states is then no dead end either.
     */
    Graph *live = graph_without_dead_ends(graph);
    g_autoptr(Graph) deterministic = graph_deterministic(live);
    graph_free(live);
    if (!deterministic)
        return NULL;
    g_autofree guint *class_of = graph_language_classes(deterministic);
    g_autoptr(Graph) merged = quotient(deterministic, class_of);
    return renumbered(merged);
}
