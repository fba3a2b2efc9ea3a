/* Moving logic from one graph to another. */
#ifndef AIG_COPY_H
#define AIG_COPY_H

#include "aig/aig.h"

/* For each node of a graph without latches, whether a `wanted` output reads it; NULL wants all. */
bool *aig_cone(const Aig *logic, const bool *wanted);

/* Copies the `wanted` outputs of `logic` into `target`, where its inputs are `inputs`. Returns
 * one literal for each output; those not wanted mean nothing. */
Lit *aig_instantiate(Aig *target, const Aig *logic, const Lit *inputs, const bool *wanted);

/* A copy of `logic` that reads `inputs`, literals of its own inputs, in their place. */
Aig *aig_rewired(const Aig *logic, const Lit *inputs);

/* `logic` without the gates that no output reads, and without names. */
Aig *aig_swept(const Aig *logic);

/* A graph without latches that is being made anew, node by node. */
typedef struct {
    const Aig *from;
    Aig *to;
    Lit *nodes; /* where each node of `from` is; the inputs are in place from the start */
} Rebuilding;

Rebuilding rebuilding_begin(const Aig *logic);
/* Where each of an array of Lit is. */
GArray *rebuilt_lits(const Rebuilding *rebuilding, const GArray *lits);
/* Returns the new graph, with its outputs and without unread gates. */
Aig *rebuilding_end(Rebuilding *rebuilding);

/* Where `lit` is, given where each node is. */
static inline Lit lit_mapped(const Lit *nodes, Lit lit)
{
    return nodes[lit_node(lit)] ^ (lit & 1U);
}

static inline Lit aig_and_mapped(Aig *target, const Lit *nodes, Gate gate)
{
    return aig_and(target, lit_mapped(nodes, gate.left), lit_mapped(nodes, gate.right));
}

#endif
