/* From gates to BDDs. */
#ifndef AIG_COLLAPSE_H
#define AIG_COLLAPSE_H

#include "aig/aig.h"
#include "support/bdds.h"

/* A Bdd for each node of `aig`, all NO_BDD, to be released with g_free(). */
Bdd *aig_no_functions(const Aig *aig);

/* The functions of `roots`. `given` has, by node, a borrowed function for each input and latch that
 * they read; a gate has NO_BDD, or the function to take in its place. Each gate's BDD is released
 * at its last use. */
BddArray *aig_collapse(const Aig *aig, const Bdd *given, const Lit *roots, guint count);

#endif
