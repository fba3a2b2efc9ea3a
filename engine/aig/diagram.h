/* Gates that follow the nodes of a BDD. `lits` has a literal for each Variable that it reads. */
#ifndef AIG_DIAGRAM_H
#define AIG_DIAGRAM_H

#include "aig/aig.h"
#include "support/bdds.h"

/* A multiplexer for each node. Functions that end alike share gates. */
Lit aig_diagram(Aig *aig, Bdd f, const Lit *lits);

/* The same, but first split into the AND, OR or XOR of parts without a common variable, wherever
 * that can be done. The parts are new BDDs, so this may be far more work. */
Lit aig_diagram_decomposed(Aig *aig, Bdd f, const Lit *lits);

#endif
