/* Take a lasso u v v v ..., unrolled until v leads from the subset of states after u back to that
 * subset. All that matters of v is its passages: from which state it can lead to which, seeing
 * which marks. The lasso is accepted when these form an accepted cycle. The sets of passages of all
 * words are the reachable subsets of a graph whose states are passages. */
#include "omega/lassos.h"

#include "support/limits.h"

typedef struct {
    GPtrArray *leaving; /* for each state, its OmegaEdges */
    Bdd acceptance;
    gsize budget;
    guint *state;
    bool is_rejected;

    /* For the subset in hand. */
    const guint *subset;
    guint subset_size;
    GArray *passages; /* OmegaEdge, without a guard; first the empty one of each member */
} Lassos;

enum {
    COST_OF_PASSAGE = 16 /* against the budget, for the memory that it takes */
};

static guint passage_for(Lassos *lassos, GHashTable *known, Graph *graph, OmegaEdge passage)
{
    guint key[] = {passage.from, passage.to, (guint)passage.marks};
    g_autoptr(GBytes) bytes = g_bytes_new(key, sizeof key);
    gpointer number = NULL;
    if (g_hash_table_lookup_extended(known, bytes, NULL, &number))
        return GPOINTER_TO_UINT(number);
    g_hash_table_insert(known, g_steal_pointer(&bytes), GUINT_TO_POINTER(lassos->passages->len));
    passage.marks = dd_ref(passage.marks);
    g_array_append_val(lassos->passages, passage);
    use_budget(&lassos->budget, COST_OF_PASSAGE);
    return graph_add_state(graph);
}

static Graph *passage_graph(Lassos *lassos)
{
    Graph *graph = graph_new(0);
    g_array_set_size(lassos->passages, 0);
    for (guint i = 0; i < lassos->subset_size; i++) {
        OmegaEdge empty = {.from = lassos->subset[i], .to = lassos->subset[i], .marks = BDD_TRUE};
        g_array_append_val(lassos->passages, empty);
        graph_add_initial(graph, graph_add_state(graph));
    }
    g_autoptr(GHashTable) known =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (guint done = 0; done < lassos->passages->len && lassos->budget > 0; done++) {
        OmegaEdge passage = omega_edge_at(lassos->passages, done);
        const GArray *edges = g_ptr_array_index(lassos->leaving, passage.to);
        use_budget(&lassos->budget, edges->len);
        for (guint i = 0; i < edges->len; i++) {
            OmegaEdge edge = omega_edge_at(edges, i);
            g_auto(Bdd) marks = dd_and(passage.marks, edge.marks);
            OmegaEdge longer = {passage.from, edge.to, BDD_FALSE, marks};
            graph_add_edge(graph, done, passage_for(lassos, known, graph, longer), edge.guard);
        }
    }
    return graph;
}

static bool returns_to_subset(const Lassos *lassos, const GArray *passages)
{
    g_autoptr(GHashTable) ends = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < passages->len; i++)
        g_hash_table_add(ends, GUINT_TO_POINTER(omega_edge_at(passages, i).to));
    for (guint i = 0; i < lassos->subset_size; i++)
        if (!g_hash_table_contains(ends, GUINT_TO_POINTER(lassos->subset[i])))
            return false;
    return g_hash_table_size(ends) == lassos->subset_size;
}

static bool accepts_loop(const guint *members, guint count, void *data)
{
    Lassos *lassos = data;
    if (members[0] < lassos->subset_size) /* the empty word */
        return true;
    g_autoptr(GArray) passages = g_array_sized_new(FALSE, FALSE, sizeof(OmegaEdge), count);
    for (guint i = 0; i < count; i++)
        g_array_append_val(passages, omega_edge_at(lassos->passages, members[i]));
    guint ignored = 0;
    if (!returns_to_subset(lassos, passages) ||
        omega_find_cycle(passages, lassos->acceptance, &lassos->budget, &ignored))
        return true;
    lassos->is_rejected = lassos->budget > 0;
    *lassos->state = lassos->subset[0];
    return false;
}

static bool accepts_all_loops(const guint *members, guint count, void *data)
{
    Lassos *lassos = data;
    lassos->subset = members;
    lassos->subset_size = count;
    g_autoptr(Graph) graph = passage_graph(lassos);
    return lassos->budget > 0 && graph_all_subsets(graph, accepts_loop, lassos, &lassos->budget);
}

SafetyVerdict judge_lassos(const Graph *closure, const GArray *edges, Bdd acceptance, guint *state)
{
    g_autoptr(GPtrArray) leaving = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    while (leaving->len < closure->edges->len)
        g_ptr_array_add(leaving, g_array_new(FALSE, FALSE, sizeof(OmegaEdge)));
    for (guint i = 0; i < edges->len; i++)
        g_array_append_val(g_ptr_array_index(leaving, omega_edge_at(edges, i).from),
                           omega_edge_at(edges, i));
    g_autoptr(GArray) passages = omega_edges_new();
    Lassos lassos = {.leaving = leaving,
                     .acceptance = acceptance,
                     .budget = MAX_EXPANSION,
                     .state = state,
                     .passages = passages};
    if (graph_all_subsets(closure, accepts_all_loops, &lassos, &lassos.budget))
        return IS_SAFETY;
    return lassos.is_rejected ? NOT_SAFETY : SAFETY_UNDECIDED;
}
