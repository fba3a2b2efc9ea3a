#include "graph/graph_steps.h"

static void edge_clear(Edge *edge)
{
    dd_unref(edge->guard);
}

GArray *edges_new(void)
{
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    g_array_set_clear_func(edges, (GDestroyNotify)edge_clear);
    return edges;
}

static void edges_add(GArray *edges, guint target, Bdd guard)
{
    if (guard != BDD_FALSE)
        g_array_append_val(edges, ((Edge){target, dd_ref(guard)}));
}

void edges_add_all(GArray *edges, const GArray *more)
{
    for (guint i = 0; i < more->len; i++)
        edges_add(edges, edge_at(more, i).target, edge_at(more, i).guard);
}

static int compare_targets(const Edge *a, const Edge *b)
{
    return (a->target > b->target) - (a->target < b->target);
}

void edges_merge(GArray *edges)
{
    g_array_sort(edges, (GCompareFunc)compare_targets);
    g_autoptr(BddArray) guards = bdd_array_new();
    guint kept = 0;
    for (guint start = 0, end = 0; start < edges->len; start = end) {
        guint target = edge_at(edges, start).target;
        for (; end < edges->len && edge_at(edges, end).target == target; end++)
            bdd_array_add(guards, dd_steal(&edge_at(edges, end).guard));
        edge_at(edges, kept++) = (Edge){target, dd_fold(dd_or, guards, BDD_FALSE)};
        g_array_set_size(guards, 0);
    }
    g_array_set_size(edges, kept);
}

Graph *graph_new(guint state_count)
{
    Graph *graph = g_new(Graph, 1);
    graph->edges = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    graph->initial = g_array_new(FALSE, FALSE, sizeof(guint));
    while (graph->edges->len < state_count)
        graph_add_state(graph);
    return graph;
}

void graph_free(Graph *graph)
{
    g_ptr_array_unref(graph->edges);
    g_array_unref(graph->initial);
    g_free(graph);
}

guint graph_add_state(Graph *graph)
{
    g_ptr_array_add(graph->edges, edges_new());
    return graph->edges->len - 1;
}

void graph_add_initial(Graph *graph, guint state)
{
    g_array_append_val(graph->initial, state);
}

void graph_add_edge(Graph *graph, guint source, guint target, Bdd guard)
{
    edges_add(graph_edges(graph, source), target, guard);
}

void graph_add_renumbered(Graph *graph, const Graph *from, const guint *numbers)
{
    for (guint i = 0; i < from->initial->len; i++)
        if (numbers[g_array_index(from->initial, guint, i)] != NO_STATE)
            graph_add_initial(graph, numbers[g_array_index(from->initial, guint, i)]);
    for (guint state = 0; state < from->edges->len; state++) {
        const GArray *edges = graph_edges(from, state);
        for (guint i = 0; i < edges->len && numbers[state] != NO_STATE; i++)
            if (numbers[edge_at(edges, i).target] != NO_STATE)
                graph_add_edge(graph, numbers[state], numbers[edge_at(edges, i).target],
                               edge_at(edges, i).guard);
    }
}

Graph *graph_reversed(const Graph *graph)
{
    Graph *reversed = graph_new(graph->edges->len);
    for (guint state = 0; state < graph->edges->len; state++) {
        const GArray *edges = graph_edges(graph, state);
        for (guint i = 0; i < edges->len; i++)
            graph_add_edge(reversed, edge_at(edges, i).target, state, edge_at(edges, i).guard);
    }
    return reversed;
}

/* For each state, how many of its edges begin an endless run. */
static guint *count_live_edges(const Graph *graph)
{
    g_autoptr(Graph) reversed = graph_reversed(graph);
    g_autoptr(GArray) dead = g_array_new(FALSE, FALSE, sizeof(guint));
    guint *live = g_new0(guint, graph->edges->len + 1);
    for (guint state = 0; state < graph->edges->len; state++) {
        live[state] = graph_edges(graph, state)->len;
        if (live[state] == 0)
            g_array_append_val(dead, state);
    }
    for (guint done = 0; done < dead->len; done++) {
        const GArray *arriving = graph_edges(reversed, g_array_index(dead, guint, done));
        for (guint i = 0; i < arriving->len; i++)
            if (--live[edge_at(arriving, i).target] == 0)
                g_array_append_val(dead, edge_at(arriving, i).target);
    }
    return live;
}

Graph *graph_without_dead_ends(const Graph *graph)
{
    g_autofree guint *numbers = count_live_edges(graph);
    for (guint state = 0; state < graph->edges->len; state++)
        numbers[state] = numbers[state] > 0 ? state : NO_STATE;
    Graph *trimmed = graph_new(graph->edges->len);
    graph_add_renumbered(trimmed, graph, numbers);
    for (guint state = 0; state < graph->edges->len; state++)
        edges_merge(graph_edges(trimmed, state));
    return trimmed;
}
