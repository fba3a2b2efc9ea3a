#include "support/forest.h"

enum {
    STEPS_PER_REWRITE = 6
};

Forest *forest_new(int variable_count)
{
    Forest *forest = g_new(Forest, 1);
    *forest = (Forest){.nodes = g_new(ForestNode, 2),
                       .length = 2,
                       .capacity = 2,
                       .subtables = g_new0(Subtable, (gsize)variable_count),
                       .variable_count = variable_count};
    forest->nodes[0] = forest->nodes[1] = (ForestNode){.variable = NO_VARIABLE};
    return forest;
}

void forest_free(Forest *forest)
{
    for (int i = 0; i < forest->variable_count; i++)
        g_free(forest->subtables[i].buckets);
    g_free(forest->subtables);
    g_free(forest->nodes);
    g_free(forest);
}

static inline guint *bucket_of(const Subtable *subtable, guint low, guint high)
{
    guint64 mixed = (((guint64)low << 32U) | high) * 0x9E3779B97F4A7C15U;
    return &subtable->buckets[mixed >> (64U - subtable->bits)];
}

static inline void link_node(Forest *forest, const Subtable *subtable, guint node)
{
    guint *bucket = bucket_of(subtable, forest->nodes[node].low, forest->nodes[node].high);
    forest->nodes[node].next = *bucket;
    *bucket = node;
}

static void resize(Forest *forest, Subtable *subtable)
{
    Subtable old = *subtable;
    subtable->bits = g_bit_storage(subtable->count) + 1;
    subtable->buckets = g_new0(guint, (gsize)1 << subtable->bits);
    for (guint i = 0; old.buckets && i < 1U << old.bits; i++)
        for (guint node = old.buckets[i], next = 0; node != 0; node = next) {
            next = forest->nodes[node].next;
            link_node(forest, subtable, node);
        }
    g_free(old.buckets);
}

static inline void enter(Forest *forest, guint node)
{
    Subtable *subtable = &forest->subtables[forest->nodes[node].variable];
    if (!subtable->buckets || subtable->count >= 1U << subtable->bits)
        resize(forest, subtable);
    link_node(forest, subtable, node);
    subtable->count++;
}

static guint unused_node(Forest *forest)
{
    guint node = forest->first_free;
    if (node != 0) {
        forest->first_free = forest->nodes[node].next;
        return node;
    }
    if (forest->length == forest->capacity) {
        forest->capacity *= 2;
        forest->nodes = g_renew(ForestNode, forest->nodes, forest->capacity);
    }
    return forest->length++;
}

guint forest_node(Forest *forest, Variable variable, guint low, guint high)
{
    const Subtable *subtable = &forest->subtables[variable];
    guint node = low;
    if (low != high) {
        node = subtable->buckets ? *bucket_of(subtable, low, high) : 0;
        while (node != 0 && (forest->nodes[node].low != low || forest->nodes[node].high != high))
            node = forest->nodes[node].next;
    }
    if (low != high && node == 0) {
        node = unused_node(forest);
        forest->nodes[node] = (ForestNode){variable, low, high, 0, 0};
        forest->nodes[low].parents++;
        forest->nodes[high].parents++;
        forest->size++;
        enter(forest, node);
    }
    forest->nodes[node].parents++;
    return node;
}

/* In a swap, the branches of a node that dies have new parents already. */
static inline void release(Forest *forest, guint node)
{
    ForestNode *dead = &forest->nodes[node];
    if (--dead->parents > 0 || node < 2)
        return;
    Subtable *subtable = &forest->subtables[dead->variable];
    guint *link = bucket_of(subtable, dead->low, dead->high);
    while (*link != node)
        link = &forest->nodes[*link].next;
    *link = dead->next;
    subtable->count--;
    forest->nodes[dead->low].parents--;
    forest->nodes[dead->high].parents--;
    *dead = (ForestNode){.variable = NO_VARIABLE, .next = forest->first_free};
    forest->first_free = node;
    forest->size--;
}

/* Takes out of `upper`'s table the nodes with a branch at `lower`, and returns them as a list. */
static guint take_dependent(Forest *forest, Variable upper, Variable lower)
{
    Subtable *subtable = &forest->subtables[upper];
    if (subtable->bits > g_bit_storage(subtable->count) + 1)
        resize(forest, subtable);
    forest->steps += subtable->count + 1;
    ForestNode *nodes = forest->nodes;
    guint list = 0;
    for (guint i = 0; i < 1U << subtable->bits; i++)
        for (guint *link = &subtable->buckets[i]; *link != 0;) {
            guint node = *link;
            if (nodes[nodes[node].low].variable != lower &&
                nodes[nodes[node].high].variable != lower) {
                link = &nodes[node].next;
                continue;
            }
            *link = nodes[node].next;
            nodes[node].next = list;
            list = node;
            subtable->count--;
        }
    return list;
}

static inline ForestNode cofactors(const Forest *forest, guint node, Variable variable)
{
    return forest->nodes[node].variable == variable ? forest->nodes[node]
                                                    : (ForestNode){.low = node, .high = node};
}

/* x ? (y ? a : b) : (y ? c : d)  =  y ? (x ? a : c) : (x ? b : d) */
void forest_swap(Forest *forest, Variable upper, Variable lower)
{
    for (guint node = take_dependent(forest, upper, lower); node != 0;) {
        ForestNode old = forest->nodes[node];
        ForestNode if_low = cofactors(forest, old.low, lower);
        ForestNode if_high = cofactors(forest, old.high, lower);
        guint low = forest_node(forest, upper, if_low.low, if_high.low);
        guint high = forest_node(forest, upper, if_low.high, if_high.high);
        release(forest, old.low);
        release(forest, old.high);
        forest->nodes[node] = (ForestNode){lower, low, high, 0, old.parents};
        enter(forest, node);
        forest->steps += STEPS_PER_REWRITE;
        node = old.next;
    }
}
