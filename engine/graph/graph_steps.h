/* The steps of graph_minimal(), and what they share. */
#ifndef GRAPH_GRAPH_STEPS_H
#define GRAPH_GRAPH_STEPS_H

#include "graph/graph.h"

/* The same states, but no edge or start leads to one from which every run ends. */
Graph *graph_without_dead_ends(const Graph *graph);

/* The reachable subsets, from state 0. NULL past the limits. */
Graph *graph_deterministic(const Graph *graph);

/* For each state of a deterministic graph without dead ends, a number below the count of states
 * that it shares with exactly those of the same language. */
guint *graph_language_classes(const Graph *graph);

void edges_add_all(GArray *edges, const GArray *more);
/* Sorts them by target, and leaves one edge for each. */
void edges_merge(GArray *edges);

#endif
