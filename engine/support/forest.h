/* A compact copy of some BDDs, in which two adjacent variables can change places.
 *
 * Nodes 0 and 1 are the constants. A node keeps its number and its function through every swap. */
#ifndef SUPPORT_FOREST_H
#define SUPPORT_FOREST_H

#include "support/bdds.h"

typedef struct {
    Variable variable; /* NO_VARIABLE in a constant or a free node */
    guint low, high;
    guint next;    /* in its bucket, or among the free nodes; 0 ends either */
    guint parents; /* a reference from outside counts as one */
} ForestNode;

/* The unique table of one variable's nodes. */
typedef struct {
    guint *buckets;
    guint bits; /* there are 2^bits buckets */
    guint count;
} Subtable;

typedef struct {
    ForestNode *nodes;
    guint length, capacity;
    guint first_free;
    Subtable *subtables; /* by Variable */
    int variable_count;
    guint size;   /* nodes in use */
    gint64 steps; /* nodes looked at, with a weight for those that were rewritten */
} Forest;

Forest *forest_new(int variable_count);
void forest_free(Forest *forest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Forest, forest_free)

/* Finds or makes the node, and counts one more parent of it. */
guint forest_node(Forest *forest, Variable variable, guint low, guint high);

/* `upper` must be just above `lower`, and is just below it afterwards. */
void forest_swap(Forest *forest, Variable upper, Variable lower);

#endif
