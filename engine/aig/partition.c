#include "aig/partition.h"

#include "aig/copy.h"

/* Members that leave one class with the same values form a new one. */
typedef struct {
    Word values;
    Lit old_leader, new_leader;
} Split;

static guint hash_split(gconstpointer key)
{
    const Split *split = key;
    return (guint)(split->values * 0x9e3779b97f4a7c15U >> 32U) + split->old_leader;
}

static gboolean same_split(gconstpointer a, gconstpointer b)
{
    const Split *first = a;
    const Split *second = b;
    return first->values == second->values && first->old_leader == second->old_leader;
}

static void set_leader(Partition *partition, Lit member, Lit leader)
{
    partition->leaders[lit_node(member)] = leader ^ (member & 1U);
}

Partition *partition_new(guint node_count, GArray *members)
{
    Partition *partition = g_new(Partition, 1);
    *partition = (Partition){g_new(Lit, node_count), members};
    for (guint node = 0; node < node_count; node++)
        partition->leaders[node] = 2 * node;
    for (guint i = 0; i < members->len; i++)
        set_leader(partition, lit_at(members, i), LIT_FALSE);
    return partition;
}

void partition_free(Partition *partition)
{
    g_free(partition->leaders);
    g_array_unref(partition->members);
    g_free(partition);
}

static Lit new_leader(GHashTable *splits, Split split)
{
    const Split *known = g_hash_table_lookup(splits, &split);
    if (known)
        return known->new_leader;
    g_hash_table_add(splits, g_memdup2(&split, sizeof split));
    return split.new_leader;
}

bool partition_refine(Partition *partition, const Word *values)
{
    g_autoptr(GHashTable) splits = g_hash_table_new_full(hash_split, same_split, g_free, NULL);
    guint kept = 0;
    for (guint i = 0; i < partition->members->len; i++) {
        Lit member = lit_at(partition->members, i);
        Lit leader = image_of(partition->leaders, member);
        if (word_of(values, member) != word_of(values, leader)) {
            leader = new_leader(splits, (Split){word_of(values, member), leader, member});
            set_leader(partition, member, leader);
        }
        if (leader != member)
            lit_at(partition->members, kept++) = member;
    }
    g_array_set_size(partition->members, kept);
    return g_hash_table_size(splits) > 0;
}

void partition_isolate(Partition *partition, guint node)
{
    partition->leaders[node] = 2 * node;
}
