/* Two automata as one, where that is no larger than keeping both. */
#ifndef READERS_LTL_MERGE_H
#define READERS_LTL_MERGE_H

#include "automaton/graph.h"

/* The product of two deterministic graphs that start in state 0. NULL unless it has fewer states
 * than the two together, and guards that are about as small as theirs. */
Graph *small_product(const Graph *a, const Graph *b);

#endif
