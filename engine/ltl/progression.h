/* A tableau made deterministic: a state is the residual formula, as a set of the tableau's states.
 */
#ifndef LTL_PROGRESSION_H
#define LTL_PROGRESSION_H

#include "graph/graph.h"
#include "ltl/tableau.h"

/* The traces that have a run inside `inside`, as a deterministic graph that starts in state 0. With
 * the fair states, that is the formula's safety closure; a plainly safe formula needs only
 * BDD_TRUE. Unless it is NULL, *common is narrowed by every state's set. NULL past MAX_TLSF_EDGES,
 * MAX_STATES or the budget. */
Graph *progression_graph(const Places *places, const Tableau *tableau, Bdd inside, Bdd *common);

#endif
