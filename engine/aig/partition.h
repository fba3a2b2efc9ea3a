/* Classes of literals that no pattern has yet told apart. */
#ifndef AIG_PARTITION_H
#define AIG_PARTITION_H

#include "aig/patterns.h"

typedef struct {
    Lit *leaders;    /* by node: the literal of its class's first node that it may equal */
    GArray *members; /* Lit: those that are not leaders, rising, each in its class's polarity */
} Partition;

/* Takes `members`, which start in one class with LIT_FALSE. */
Partition *partition_new(guint node_count, GArray *members);
void partition_free(Partition *partition);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Partition, partition_free)

/* Splits the classes by `values`, a Word for each node. Returns whether any was split. */
bool partition_refine(Partition *partition, const Word *values);

/* Makes a member a class of its own. */
void partition_isolate(Partition *partition, guint node);

#endif
