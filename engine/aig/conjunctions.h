/* A graph without latches, seen as conjunctions of any number of terms. Each of these functions
 * rebuilds the conjunctions, and none adds to the gates. */
#ifndef AIG_CONJUNCTIONS_H
#define AIG_CONJUNCTIONS_H

#include "aig/aig.h"

/* For each node, the terms of the conjunction that ends in it, as a GArray of Lit. NULL for an
 * input, and for a gate inside a conjunction: one that is read once, by a gate, and not negated. */
GPtrArray *aig_conjunctions(const Aig *logic);

/* Adds the conjunction of `terms` at the least level, by joining early signals first. It uses the
 * array up, and keeps `levels`, those of `aig`, up to date. */
Lit aig_and_balanced(Aig *aig, GArray *levels, GArray *terms);

/* Each conjunction is joined in that way. */
Aig *aig_balanced(const Aig *logic);

/* ab + ac becomes a(b + c), where nothing else reads the two products. */
Aig *aig_factored(const Aig *logic);

/* Pairs of terms that several conjunctions have become gates, the commonest first. */
Aig *aig_extracted(const Aig *logic);

#endif
