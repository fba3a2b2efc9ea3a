/* Numbered members, in one class wherever they use the same thing. */
#ifndef SUPPORT_DISJOINT_SETS_H
#define SUPPORT_DISJOINT_SETS_H

#include <glib.h>
#include <stdbool.h>

typedef struct DisjointSets DisjointSets;

DisjointSets *disjoint_sets_new(guint member_count);
void disjoint_sets_free(DisjointSets *sets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DisjointSets, disjoint_sets_free)

/* Returns whether the member is the first to use the thing. */
bool disjoint_sets_use(DisjointSets *sets, guint member, gconstpointer thing);

/* After all uses. Classes are numbered from 0, in the order in which they are asked for. */
guint disjoint_sets_class(DisjointSets *sets, guint member);

/* The root of a member in a union-find forest of the caller's own, whose paths it shortens. */
guint disjoint_sets_find(guint *leaders, guint member);

#endif
