/* A language is safety when it equals its closure. */
#include "omega/lassos.h"
#include "support/limits.h"

enum {
    FEW_MARKS = 32
};

/* The budget is enough for a condition with a few marks, however large the automaton is. */
static gsize cycle_budget(const Omega *omega)
{
    return MAX_EXPANSION + (gsize)omega->edges->len * FEW_MARKS;
}

static Graph *without_marks(const Omega *omega)
{
    Graph *graph = graph_new(omega->state_count);
    g_array_append_vals(graph->initial, omega->initial->data, omega->initial->len);
    for (guint i = 0; i < omega->edges->len; i++) {
        OmegaEdge edge = omega_edge_at(omega->edges, i);
        graph_add_edge(graph, edge.from, edge.to, edge.guard);
    }
    return graph;
}

static bool *reachable(const Graph *graph, const GArray *starts)
{
    bool *is_reached = g_new0(bool, graph->edges->len + 1);
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_vals(queue, starts->data, starts->len);
    for (guint done = 0; done < queue->len; done++) {
        guint state = g_array_index(queue, guint, done);
        const GArray *edges = graph_edges(graph, state);
        for (guint i = 0; i < edges->len && !is_reached[state]; i++)
            g_array_append_val(queue, edge_at(edges, i).target);
        is_reached[state] = true;
    }
    return is_reached;
}

/* A state of each component that has an accepted cycle. NULL past the limit on work. */
static GArray *accepting_states(const Omega *omega)
{
    g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GPtrArray) components = omega_components(omega->edges);
    gsize budget = cycle_budget(omega);
    for (guint i = 0, state = 0; i < components->len; i++)
        if (omega_find_cycle(g_ptr_array_index(components, i), omega->acceptance, &budget, &state))
            g_array_append_val(states, state);
    return budget > 0 ? g_steal_pointer(&states) : NULL;
}

Graph *omega_closure(const Omega *omega)
{
    g_autoptr(GArray) accepting = accepting_states(omega);
    if (!accepting)
        return NULL;
    g_autoptr(Graph) whole = without_marks(omega);
    g_autoptr(Graph) reversed = graph_reversed(whole);
    g_autofree bool *is_useful = reachable(reversed, accepting);
    g_autofree bool *is_reached = reachable(whole, omega->initial);
    g_autofree guint *numbers = g_new(guint, omega->state_count + 1);
    for (guint state = 0; state < omega->state_count; state++)
        numbers[state] = is_useful[state] && is_reached[state] ? state : NO_STATE;
    Graph *closure = graph_new(omega->state_count);
    graph_add_renumbered(closure, whole, numbers);
    return closure;
}

static bool is_deterministic(const Graph *graph)
{
    for (guint state = 0; state < graph->edges->len; state++) {
        const GArray *edges = graph_edges(graph, state);
        g_auto(Bdd) covered = BDD_FALSE;
        for (guint i = 0; i < edges->len; i++) {
            if (dd_intersects(covered, edge_at(edges, i).guard))
                return false;
            dd_or_with(&covered, edge_at(edges, i).guard);
        }
    }
    return graph->initial->len <= 1;
}

static GArray *edges_within(const Omega *omega, const Graph *closure)
{
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(OmegaEdge));
    for (guint i = 0; i < omega->edges->len; i++) {
        OmegaEdge edge = omega_edge_at(omega->edges, i);
        if (graph_edges(closure, edge.from)->len > 0 && graph_edges(closure, edge.to)->len > 0)
            g_array_append_val(edges, edge);
    }
    return edges;
}

SafetyVerdict omega_judge(const Omega *omega, const Graph *closure, guint *state)
{
    g_autoptr(GArray) edges = edges_within(omega, closure);
    g_auto(Bdd) rejects = dd_not(omega->acceptance);
    gsize budget = cycle_budget(omega);
    if (!omega_find_cycle(edges, rejects, &budget, state))
        return budget > 0 ? IS_SAFETY : SAFETY_UNDECIDED;
    /* A rejected run only shows a rejected trace if no trace has a second run. */
    if (is_deterministic(closure))
        return NOT_SAFETY;
    return judge_lassos(closure, edges, omega->acceptance, state);
}
