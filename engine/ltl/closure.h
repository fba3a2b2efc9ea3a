/* Formulas as explicit automata. Each allows the formula's safety closure, which for a safety
 * formula is its language, and is NULL past a limit. */
#ifndef LTL_CLOSURE_H
#define LTL_CLOSURE_H

#include "graph/graph.h"
#include "ltl/ltl.h"

/* A result of graph_minimal(). `most_edges` holds for the automaton before it is made minimal. */
Graph *closure_of(const Translator *translator, const Formula *f, guint most_edges);

/* Likewise for the conjunction of the pieces, case by case. */
Graph *closure_of_all(const Translator *translator, const GPtrArray *pieces);

/* The closure of a conjunction can be smaller than the conjunction of the closures, as pieces may
 * owe things that exclude each other. True only where it is not. */
bool closure_splits(const Translator *translator, const GPtrArray *pieces);

#endif
