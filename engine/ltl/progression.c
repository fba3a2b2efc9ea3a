#include "ltl/progression.h"

#include "support/attempt.h"
#include "support/limits.h"

typedef struct {
    const Places *places;
    Graph *graph;
    BddArray *residuals;  /* for each state */
    GHashTable *numbers;  /* Bdd -> its state */
    GHashTable *edges_of; /* a node of the present step -> GArray of Edge, by ascending target */
    guint edge_count;
} Progression;

static guint state_for(Progression *progression, Bdd residual)
{
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(progression->numbers, GINT_TO_POINTER(residual), NULL, &known))
        return GPOINTER_TO_UINT(known);
    guint state = graph_add_state(progression->graph);
    g_hash_table_insert(progression->numbers, GINT_TO_POINTER(residual), GUINT_TO_POINTER(state));
    bdd_array_add(progression->residuals, dd_ref(residual));
    return state;
}

static bool is_within_limits(const Progression *progression, guint more_edges)
{
    return progression->residuals->len <= MAX_STATES &&
           progression->edge_count + more_edges <= MAX_TLSF_EDGES && !attempt_is_spent();
}

static guint target_at(const GArray *edges, guint index)
{
    return index < edges->len ? edge_at(edges, index).target : G_MAXUINT;
}

static void add_choices(GArray *edges, Bdd condition, const GArray *high, const GArray *low)
{
    for (guint h = 0, l = 0; h < high->len || l < low->len;) {
        Edge edge = {.target = MIN(target_at(high, h), target_at(low, l))};
        Bdd then = target_at(high, h) == edge.target ? edge_at(high, h++).guard : BDD_FALSE;
        Bdd otherwise = target_at(low, l) == edge.target ? edge_at(low, l++).guard : BDD_FALSE;
        edge.guard = dd_ite(condition, then, otherwise);
        g_array_append_val(edges, edge);
    }
}

/* Signals lie above claims, so the nodes just below them are the successors. NULL past a limit. */
static const GArray *edges_below(Progression *progression, Bdd node)
{
    GArray *edges = g_hash_table_lookup(progression->edges_of, GINT_TO_POINTER(node));
    if (edges)
        return edges;
    edges = edges_new();
    g_hash_table_insert(progression->edges_of, GINT_TO_POINTER(node), edges);
    if (places_is_above(progression->places, node)) {
        const GArray *low = edges_below(progression, dd_low(node));
        const GArray *high = low ? edges_below(progression, dd_high(node)) : NULL;
        if (!high)
            return NULL;
        add_choices(edges, dd_literal(dd_top(node), true), high, low);
    } else if (node != BDD_FALSE) {
        Edge edge = {state_for(progression, node), BDD_TRUE};
        g_array_append_val(edges, edge);
    }
    return is_within_limits(progression, edges->len) ? edges : NULL;
}

static bool add_edges(Progression *progression, guint state, Bdd stepped)
{
    g_hash_table_remove_all(progression->edges_of);
    const GArray *edges = edges_below(progression, stepped);
    if (!edges)
        return false;
    for (guint i = 0; i < edges->len; i++)
        graph_add_edge(progression->graph, state, edge_at(edges, i).target,
                       edge_at(edges, i).guard);
    progression->edge_count += edges->len;
    return true;
}

static Substitution *step_on_signals(const Places *places, const Tableau *tableau)
{
    g_autoptr(Substitution) to_signals = places_to_signals(places);
    Substitution *step = substitution_new();
    for (guint i = 0; i < tableau->claims->len; i++) {
        const Claim *claim = &g_array_index(tableau->claims, Claim, i);
        g_auto(Bdd) meaning = dd_compose(to_signals, claim->meaning);
        substitution_add(step, claim->variable, meaning);
    }
    return step;
}

Graph *progression_graph(const Places *places, const Tableau *tableau, Bdd inside, Bdd *common)
{
    g_autoptr(Graph) graph = graph_new(0);
    g_autoptr(BddArray) residuals = bdd_array_new();
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) edges_of =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    Progression progression = {places, graph, residuals, numbers, edges_of, 0};

    g_autoptr(Substitution) step = step_on_signals(places, tableau);
    g_auto(Bdd) initial = dd_and(tableau->initial, inside);
    graph_add_initial(graph, state_for(&progression, initial));
    for (guint state = 0; state < residuals->len; state++) {
        g_auto(Bdd) stepped = dd_compose(step, bdd_at(residuals, state));
        dd_and_with(&stepped, inside);
        if (!add_edges(&progression, state, stepped))
            return NULL;
        if (common)
            dd_and_with(common, bdd_at(residuals, state));
    }
    return g_steal_pointer(&graph);
}
