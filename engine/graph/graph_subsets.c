/* The subset construction, by splitting guards rather than listing letters. */
#include "graph/graph_steps.h"
#include "support/limits.h"

typedef struct {
    const Graph *from;
    Graph *to;
    GPtrArray *subsets;  /* GBytes of ascending guint, one for each state of `to` */
    GHashTable *numbers; /* subset -> its state */
    gsize *budget;
} Subsets;

/* The letters on which exactly `targets` can be reached. */
typedef struct {
    Bdd guard;
    GArray *targets; /* guint */
} LetterClass;

static bool is_within_limits(const Subsets *subsets)
{
    return subsets->to->edges->len <= MAX_STATES && *subsets->budget > 0;
}

static guint state_for(Subsets *subsets, const void *members, guint count)
{
    g_autoptr(GBytes) subset = g_bytes_new(members, count * sizeof(guint));
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(subsets->numbers, subset, NULL, &known))
        return GPOINTER_TO_UINT(known);
    guint state = graph_add_state(subsets->to);
    g_hash_table_insert(subsets->numbers, subset, GUINT_TO_POINTER(state));
    g_ptr_array_add(subsets->subsets, g_steal_pointer(&subset));
    return state;
}

static GArray *edges_of_members(Subsets *subsets, guint state)
{
    gsize size = 0;
    const guint *members = g_bytes_get_data(g_ptr_array_index(subsets->subsets, state), &size);
    GArray *all = edges_new();
    for (gsize m = 0; m < size / sizeof(guint); m++)
        edges_add_all(all, graph_edges(subsets->from, members[m]));
    use_budget(subsets->budget, all->len);
    edges_merge(all);
    return all;
}

static void part_clear(LetterClass *part)
{
    dd_unref(part->guard);
    g_array_unref(part->targets);
}

/* Takes `targets`, and adds one more to them. */
static void add_part(GArray *parts, Bdd guard, GArray *targets, guint target)
{
    g_array_append_val(targets, target);
    LetterClass part = {dd_ref(guard), targets};
    g_array_append_val(parts, part);
}

/* Adds the edge's target to the parts inside its guard, splitting those that straddle it. */
static void split_parts(Subsets *subsets, GArray *parts, Edge edge)
{
    for (guint i = parts->len; i-- > 0 && is_within_limits(subsets);) {
        LetterClass *part = &g_array_index(parts, LetterClass, i);
        g_auto(Bdd) inside = dd_and(part->guard, edge.guard);
        use_budget(subsets->budget, 1);
        if (inside == part->guard) {
            g_array_append_val(part->targets, edge.target);
        } else if (inside != BDD_FALSE) {
            use_budget(subsets->budget, part->targets->len);
            dd_and_not_with(&part->guard, inside);
            add_part(parts, inside, g_array_copy(part->targets), edge.target);
        }
    }
}

static void add_successors(Subsets *subsets, guint state)
{
    g_autoptr(GArray) edges = edges_of_members(subsets, state);
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(LetterClass));
    g_array_set_clear_func(parts, (GDestroyNotify)part_clear);
    g_auto(Bdd) covered = BDD_FALSE;
    for (guint i = 0; i < edges->len && is_within_limits(subsets); i++) {
        Edge edge = edge_at(edges, i);
        g_auto(Bdd) fresh = dd_and_not(edge.guard, covered);
        if (fresh != edge.guard) /* never, in a deterministic state */
            split_parts(subsets, parts, edge);
        if (fresh != BDD_FALSE)
            add_part(parts, fresh, g_array_new(FALSE, FALSE, sizeof(guint)), edge.target);
        dd_or_with(&covered, fresh);
    }
    for (guint i = 0; i < parts->len && is_within_limits(subsets); i++) {
        const LetterClass *part = &g_array_index(parts, LetterClass, i);
        guint target = state_for(subsets, part->targets->data, part->targets->len);
        graph_add_edge(subsets->to, state, target, part->guard);
    }
}

static void add_initial_subset(Subsets *subsets)
{
    const GArray *initial = subsets->from->initial;
    g_autofree bool *is_initial = g_new0(bool, subsets->from->edges->len + 1);
    for (guint i = 0; i < initial->len; i++)
        is_initial[g_array_index(initial, guint, i)] = true;
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint state = 0; state < subsets->from->edges->len; state++)
        if (is_initial[state])
            g_array_append_val(members, state);
    graph_add_initial(subsets->to, state_for(subsets, members->data, members->len));
}

/* NULL when the test, if there is one, fails. */
static Graph *explore(const Graph *graph, SubsetTest *test, void *data, gsize *budget)
{
    g_autoptr(Graph) result = graph_new(0);
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_bytes_hash, g_bytes_equal);
    Subsets subsets = {graph, result, found, numbers, budget};
    add_initial_subset(&subsets);
    for (guint state = 0; state < found->len; state++) {
        gsize size = 0;
        const guint *members = g_bytes_get_data(g_ptr_array_index(found, state), &size);
        if (test && !test(members, (guint)(size / sizeof(guint)), data))
            return NULL;
        add_successors(&subsets, state);
        if (!is_within_limits(&subsets))
            return NULL;
    }
    return g_steal_pointer(&result);
}

Graph *graph_deterministic(const Graph *graph)
{
    gsize budget = MAX_EXPANSION;
    return explore(graph, NULL, NULL, &budget);
}

bool graph_all_subsets(const Graph *graph, SubsetTest *test, void *data, gsize *budget)
{
    g_autoptr(Graph) explored = explore(graph, test, data, budget);
    return explored != NULL;
}
