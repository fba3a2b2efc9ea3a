#include "graph/graph.h"
#include "support/options.h"

enum {
    MOST_BITS = 32
};

/* The factor's functions on a range of state numbers. */
typedef struct {
    Bdd states;
    Bdd allowed;
    Bdd next[MOST_BITS];
} StateRange;

/* The letters on which the target has `mask` set; where all agree, those without an edge too. */
static Bdd next_bit(const GArray *edges, Bdd allowed, guint mask)
{
    g_auto(Bdd) set = BDD_FALSE;
    for (guint i = 0; i < edges->len; i++)
        if (edge_at(edges, i).target & mask)
            dd_or_with(&set, edge_at(edges, i).guard);
    return set == allowed && set != BDD_FALSE ? BDD_TRUE : dd_steal(&set);
}

static StateRange state_slice(const GArray *edges, guint bit_count)
{
    StateRange slice = {.states = BDD_TRUE, .allowed = BDD_FALSE};
    for (guint i = 0; i < edges->len; i++)
        dd_or_with(&slice.allowed, edge_at(edges, i).guard);
    for (guint bit = 0; bit < bit_count; bit++)
        slice.next[bit] = next_bit(edges, slice.allowed, 1U << (bit_count - 1 - bit));
    return slice;
}

/* Makes *low the choice between itself and `high`, which is released. */
static void join(Bdd *low, Bdd is_high, Bdd high)
{
    if (*low != high)
        dd_assign(low, dd_ite(is_high, high, *low));
    dd_unref(high);
}

/* The states whose numbers agree with `first` in the leading `fixed` bits. */
static StateRange slice_of(const Graph *graph, const GArray *bits, guint fixed, guint first)
{
    if (fixed == bits->len)
        return state_slice(graph_edges(graph, first), bits->len);
    Bdd is_high = dd_literal(g_array_index(bits, Variable, fixed), true);
    guint middle = first + (1U << (bits->len - 1 - fixed));
    StateRange low = slice_of(graph, bits, fixed + 1, first);
    if (middle >= graph->edges->len) {
        dd_and_not_with(&low.states, is_high);
        dd_and_not_with(&low.allowed, is_high);
        return low;
    }
    StateRange high = slice_of(graph, bits, fixed + 1, middle);
    join(&low.states, is_high, high.states);
    join(&low.allowed, is_high, high.allowed);
    for (guint bit = 0; bit < bits->len; bit++)
        join(&low.next[bit], is_high, high.next[bit]);
    return low;
}

static void split_classes(BddArray *classes, Bdd guard)
{
    for (guint i = classes->len; i-- > 0;) {
        g_auto(Bdd) inside = dd_and(bdd_at(classes, i), guard);
        if (inside != BDD_FALSE && inside != bdd_at(classes, i)) {
            dd_and_not_with(&bdd_at(classes, i), inside);
            bdd_array_add(classes, dd_steal(&inside));
        }
    }
}

/* Whether the guards tell few classes of letters apart. */
static bool has_few_classes(const Graph *graph)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(BddArray) classes = bdd_array_new();
    bdd_array_add(classes, BDD_TRUE);
    for (guint state = 0; state < graph->edges->len; state++) {
        const GArray *edges = graph_edges(graph, state);
        for (guint i = 0; i < edges->len && classes->len <= options.few_letter_classes; i++)
            if (g_hash_table_add(seen, GINT_TO_POINTER(edge_at(edges, i).guard)))
                split_classes(classes, edge_at(edges, i).guard);
    }
    return classes->len <= options.few_letter_classes;
}

/* Below the signals the bits are repeated for each class of letters, which suits a counter but not
 * an automaton whose states each test other signals. */
static GArray *state_bits(const Graph *graph, MonitorBuilder *builder)
{
    bool is_below = graph->edges->len == 1 || has_few_classes(graph);
    GArray *bits = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint codes = 1; codes < graph->edges->len; codes *= 2) {
        Variable bit = is_below ? dd_new_variable() : dd_root_variable(bits->len);
        g_array_append_val(bits, bit);
        monitor_bind_variable(builder, bit, monitor_add_latch(builder));
    }
    return bits;
}

static void add_support(Bdd *set, Bdd f)
{
    g_auto(Bdd) read = dd_support_set(f);
    dd_and_with(set, read);
}

/* The signals and latches among a set of variables, from the top. */
static GArray *order_of(const MonitorBuilder *builder, Bdd set)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    for (Bdd rest = set; !dd_is_constant(rest); rest = dd_high(rest)) {
        guint node = lit_node(lit_at(builder->lit_of, dd_top(rest)));
        if (!monitor_is_gate(builder, node))
            g_array_append_val(order, node);
    }
    return order;
}

Factor graph_encode(const Graph *minimal, guint restart, MonitorBuilder *builder,
                    const GPtrArray *signals)
{
    for (guint i = 0; i < signals->len; i++) {
        const DeclaredSignal *signal = signals->pdata[i];
        if (signal->variable != NO_VARIABLE)
            monitor_bind_variable(builder, signal->variable, signal->lit);
    }
    g_autoptr(GArray) bits = state_bits(minimal, builder);
    StateRange all = slice_of(minimal, bits, 0, 0);
    g_auto(Bdd) states = all.states;
    g_auto(Bdd) allowed = all.allowed;
    g_auto(Bdd) read = dd_set((const Variable *)bits->data, bits->len);
    add_support(&read, allowed);
    for (guint bit = 0; bit < bits->len; bit++) {
        g_auto(Bdd) exact = all.next[bit];
        if (restart != NO_STATE)
            dd_assign(&exact,
                      dd_ite(allowed, exact,
                             (restart >> (bits->len - 1 - bit)) & 1U ? BDD_TRUE : BDD_FALSE));
        g_auto(Bdd) simpler = dd_restrict(exact, restart == NO_STATE ? allowed : states);
        Bdd next = dd_size(simpler) < dd_size(exact) ? simpler : exact;
        add_support(&read, next);
        monitor_set_next(builder, lit_at(builder->lit_of, g_array_index(bits, Variable, bit)),
                         monitor_add_function(builder, next));
    }
    Lit holds = monitor_add_function(builder, allowed);
    /* The empty language's one state is a dead end. */
    return (Factor){holds, monitor_add_function(builder, states), allowed != BDD_FALSE,
                    order_of(builder, read)};
}
