/* Hopcroft's refinement with guards for letters: two states of a block part when they enter some
 * block on different sets of letters. Only the smaller half of a split is ever looked at again. */
#include "graph/graph_steps.h"

typedef struct {
    guint start, end; /* in `order` */
} StateBlock;

typedef struct {
    guint *order;    /* the states, block by block */
    guint *position; /* of each state in `order` */
    guint *block_of;
    GArray *blocks; /* StateBlock; they serve as splitters in the order in which they are made */
} StatePartition;

/* A state that enters the splitter on `guard`. */
typedef struct {
    guint block;
    Bdd guard;
    guint state;
} SplitterEdge;

static int compare_entries(const SplitterEdge *a, const SplitterEdge *b)
{
    if (a->block != b->block)
        return a->block < b->block ? -1 : 1;
    return (a->guard > b->guard) - (a->guard < b->guard);
}

static void move_to(StatePartition *partition, guint state, guint position)
{
    guint displaced = partition->order[position];
    partition->order[partition->position[state]] = displaced;
    partition->position[displaced] = partition->position[state];
    partition->order[position] = state;
    partition->position[state] = position;
}

/* Splits the entries' states, which all lie in one block, off from the rest of that block. */
static void split(StatePartition *partition, const SplitterEdge *entries, guint count)
{
    StateBlock *block =
        &g_array_index(partition->blocks, StateBlock, partition->block_of[entries->state]);
    StateBlock group = {block->start, block->start + count};
    StateBlock rest = {group.end, block->end};
    if (rest.start == rest.end)
        return;
    for (guint i = 0; i < count; i++)
        move_to(partition, entries[i].state, group.start + i);
    bool group_is_smaller = count <= rest.end - rest.start;
    StateBlock smaller = group_is_smaller ? group : rest;
    *block = group_is_smaller ? rest : group;
    for (guint i = smaller.start; i < smaller.end; i++)
        partition->block_of[partition->order[i]] = partition->blocks->len;
    g_array_append_val(partition->blocks, smaller);
}

/* One edge for each state that can enter the block, with that state as its target. */
static GArray *edges_into(const StatePartition *partition, const Graph *reversed, StateBlock block)
{
    GArray *all = edges_new();
    for (guint at = block.start; at < block.end; at++)
        edges_add_all(all, graph_edges(reversed, partition->order[at]));
    edges_merge(all);
    return all;
}

static void refine(StatePartition *partition, const Graph *reversed, StateBlock splitter)
{
    g_autoptr(GArray) edges = edges_into(partition, reversed, splitter);
    g_autoptr(GArray) sorted = g_array_sized_new(FALSE, FALSE, sizeof(SplitterEdge), edges->len);
    for (guint i = 0; i < edges->len; i++) {
        Edge edge = edge_at(edges, i);
        SplitterEdge entry = {partition->block_of[edge.target], edge.guard, edge.target};
        g_array_append_val(sorted, entry);
    }
    g_array_sort(sorted, (GCompareFunc)compare_entries);
    for (guint start = 0, end = 0; start < sorted->len; start = end) {
        const SplitterEdge *first = &g_array_index(sorted, SplitterEdge, start);
        while (end < sorted->len &&
               compare_entries(first, &g_array_index(sorted, SplitterEdge, end)) == 0)
            end++;
        split(partition, first, end - start);
    }
}

guint *graph_language_classes(const Graph *graph)
{
    guint count = graph->edges->len;
    g_autoptr(Graph) reversed = graph_reversed(graph);
    g_autofree guint *order = g_new(guint, count);
    g_autofree guint *position = g_new(guint, count);
    g_autoptr(GArray) blocks = g_array_new(FALSE, FALSE, sizeof(StateBlock));
    StatePartition partition = {order, position, g_new0(guint, count), blocks};
    for (guint state = 0; state < count; state++)
        order[state] = position[state] = state;
    StateBlock all = {0, count};
    g_array_append_val(blocks, all);
    for (guint splitter = 0; splitter < blocks->len; splitter++)
        refine(&partition, reversed, g_array_index(blocks, StateBlock, splitter));
    return partition.block_of;
}
