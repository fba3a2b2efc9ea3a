/* A tableau made deterministic: a state is what is still owed, as a set of the tableau's states. */
#ifndef LTL_PROGRESSION_H
#define LTL_PROGRESSION_H

#include "graph/graph.h"
#include "ltl/tableau.h"

/* The traces that have a run inside `inside`, as a deterministic graph that starts in state 0. With
 * the fair states, that is the formula's safety closure; a plainly safe formula needs only
 * BDD_TRUE. Unless it is NULL, *common is narrowed by every state's set. NULL past `most_edges`, or
 * past MAX_STATES. */
Graph *progression_graph(const Places *places, const Tableau *tableau, Bdd inside, guint most_edges,
                         Bdd *common);

#endif
