#include "support/disjoint_sets.h"

struct DisjointSets {
    guint *leaders;         /* a union-find forest */
    GHashTable *first_user; /* thing -> member + 1 */
    GHashTable *numbers;    /* leader -> class */
};

DisjointSets *disjoint_sets_new(guint member_count)
{
    DisjointSets *sets = g_new(DisjointSets, 1);
    *sets = (DisjointSets){g_new(guint, member_count), g_hash_table_new(NULL, NULL),
                           g_hash_table_new(NULL, NULL)};
    for (guint member = 0; member < member_count; member++)
        sets->leaders[member] = member;
    return sets;
}

void disjoint_sets_free(DisjointSets *sets)
{
    g_free(sets->leaders);
    g_hash_table_unref(sets->first_user);
    g_hash_table_unref(sets->numbers);
    g_free(sets);
}

guint disjoint_sets_find(guint *leaders, guint member)
{
    while (leaders[member] != member)
        member = leaders[member] = leaders[leaders[member]];
    return member;
}

bool disjoint_sets_use(DisjointSets *sets, guint member, gconstpointer thing)
{
    guint user = GPOINTER_TO_UINT(g_hash_table_lookup(sets->first_user, thing));
    if (user == 0)
        return g_hash_table_insert(sets->first_user, (gpointer)thing, GUINT_TO_POINTER(member + 1));
    guint leader = disjoint_sets_find(sets->leaders, user - 1);
    sets->leaders[disjoint_sets_find(sets->leaders, member)] = leader;
    return false;
}

guint disjoint_sets_class(DisjointSets *sets, guint member)
{
    gpointer leader = GUINT_TO_POINTER(disjoint_sets_find(sets->leaders, member));
    if (!g_hash_table_contains(sets->numbers, leader))
        g_hash_table_insert(sets->numbers, leader,
                            GUINT_TO_POINTER(g_hash_table_size(sets->numbers)));
    return GPOINTER_TO_UINT(g_hash_table_lookup(sets->numbers, leader));
}
