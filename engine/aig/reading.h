/* Which nodes of a graph read which. Marks are arrays by node. */
#ifndef AIG_READING_H
#define AIG_READING_H

#include "aig/aig.h"

/* Fills in the nodes that a gate reads, or a latch for its next value, and tells how many. */
guint aig_reads(const Aig *aig, guint node, guint read[2]);

/* Marks what the roots depend on, but does not go on from a node that is marked already. */
void aig_mark_behind(const Aig *aig, const Lit *roots, guint count, bool *marks);
/* What the roots depend on, in the same step or a later one. */
bool *netlist_behind(const Aig *aig, const Lit *roots, guint count);
/* The inputs and gates that they depend on in the same step, and every latch. */
bool *netlist_within_step(const Aig *aig, const Lit *roots, guint count);

#endif
