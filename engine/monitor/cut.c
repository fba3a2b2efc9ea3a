/* By augmenting paths. Each node is an entry and an exit with one unit of capacity between them,
 * and the flow runs from the roots down to the leaves. */
#include "monitor/cut.h"

static const guint NOWHERE = G_MAXUINT;
static const guint SOURCE = G_MAXUINT - 1;

typedef struct {
    const MonitorBuilder *builder;
    guint *feeder; /* for each node, the one whose flow enters it; NOWHERE or SOURCE */
    guint *parent; /* for each vertex, in the search; NOWHERE if it has not been reached */
    GArray *queue; /* guint: the vertices of this search */
} Flow;

static guint entry_of(guint node)
{
    return 2 * node;
}

static guint exit_of(guint node)
{
    return 2 * node + 1;
}

static void reach(const Flow *flow, guint vertex, guint parent)
{
    if (flow->parent[vertex] != NOWHERE)
        return;
    flow->parent[vertex] = parent;
    g_array_append_val(flow->queue, vertex);
}

/* The exit of a leaf that has capacity left, or NOWHERE. */
static guint search(const Flow *flow, guint root)
{
    g_array_set_size(flow->queue, 0);
    reach(flow, entry_of(root), SOURCE);
    for (guint i = 0; i < flow->queue->len; i++) {
        guint vertex = g_array_index(flow->queue, guint, i);
        guint node = vertex / 2;
        guint feeder = flow->feeder[node];
        if (vertex == entry_of(node)) {
            if (feeder != SOURCE)
                reach(flow, exit_of(feeder == NOWHERE ? node : feeder), vertex);
            continue;
        }
        if (!monitor_is_gate(flow->builder, node))
            return vertex;
        reach(flow, entry_of(lit_node(monitor_gate(flow->builder, node).left)), vertex);
        reach(flow, entry_of(lit_node(monitor_gate(flow->builder, node).right)), vertex);
        if (feeder != NOWHERE)
            reach(flow, entry_of(node), vertex);
    }
    return NOWHERE;
}

/* What a search reached in vain stays marked: no later path can pass through it. */
static void augment(const Flow *flow, guint root)
{
    guint end = search(flow, root);
    if (end == NOWHERE)
        return;
    for (guint vertex = end; vertex != SOURCE; vertex = flow->parent[vertex]) {
        guint parent = flow->parent[vertex];
        if (vertex == entry_of(vertex / 2))
            flow->feeder[vertex / 2] = parent == SOURCE       ? SOURCE
                                       : parent == vertex + 1 ? NOWHERE
                                                              : parent / 2;
    }
    for (guint i = 0; i < flow->queue->len; i++)
        flow->parent[g_array_index(flow->queue, guint, i)] = NOWHERE;
}

static guint *all_nowhere(gsize count)
{
    guint *places = g_new(guint, count);
    for (gsize i = 0; i < count; i++)
        places[i] = NOWHERE;
    return places;
}

guint8 *minimum_cut(const MonitorBuilder *builder, const GArray *roots)
{
    guint node_count = aig_node_count(builder->aig);
    g_autofree guint *feeder = all_nowhere(node_count);
    g_autofree guint *parent = all_nowhere(2 * (gsize)node_count);
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint));
    Flow flow = {builder, feeder, parent, queue};
    /* The second round finds no path, and marks all that the roots still reach. */
    for (guint i = 0; i < 2 * roots->len; i++)
        augment(&flow, lit_node(lit_at(roots, i % roots->len)));
    guint8 *sides = g_new0(guint8, node_count);
    for (guint node = 0; node < node_count; node++)
        if (parent[entry_of(node)] != NOWHERE)
            sides[node] = parent[exit_of(node)] != NOWHERE ? CUT_ABOVE : CUT_THROUGH;
    return sides;
}
