/* Formulas as explicit automata. Each allows the formula's safety closure, which for a safety
 * formula is its language, and is NULL past a limit. */
#ifndef LTL_CLOSURE_H
#define LTL_CLOSURE_H

#include "graph/graph.h"
#include "ltl/ltl.h"

/* A result of graph_minimal(). The signals of f must have their variables. */
Graph *closure_of(const Translator *translator, const Formula *f);
/* Likewise, but NULL past that much work too. */
Graph *closure_within(const Translator *translator, const Formula *f, gint64 work);

/* Likewise for the conjunction of the pieces, case by case. */
Graph *closure_of_all(const Translator *translator, const GPtrArray *pieces);

/* The closure of a conjunction can be smaller than the conjunction of the closures, as pieces may
 * require things that exclude each other. True only where it is not. */
bool closure_splits(const Translator *translator, const GPtrArray *pieces);

/* Adds the automaton for f to an array of Factor. In a monitor that runs on, it starts again after
 * a failure as the automaton for `lasting`, which reads no other signals. Fails past a limit. */
bool add_automaton(Translator *translator, const Graph *minimal, const Formula *f,
                   const Formula *lasting, GArray *factors);

#endif
