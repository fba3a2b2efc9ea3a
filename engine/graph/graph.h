/* Safety automata with numbered states, and edges guarded by BDDs over the signals. */
#ifndef GRAPH_GRAPH_H
#define GRAPH_GRAPH_H

#include "monitor/builder.h"

typedef struct {
    guint target;
    Bdd guard;
} Edge;

/* Every state is safe, and a letter with no edge is a violation. Edges may overlap: a trace is
 * allowed while it has some run. */
typedef struct {
    GPtrArray *edges; /* for each state, a GArray of Edge */
    GArray *initial;  /* guint */
} Graph;

Graph *graph_new(guint state_count);
void graph_free(Graph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Graph, graph_free)

/* An array of Edge that owns the guards. */
GArray *edges_new(void);
#define edge_at(edges, index) g_array_index(edges, Edge, index)

static inline GArray *graph_edges(const Graph *graph, guint state)
{
    return g_ptr_array_index(graph->edges, state);
}

guint graph_add_state(Graph *graph);
void graph_add_initial(Graph *graph, guint state);
/* Borrows the guard, and ignores a false one. */
void graph_add_edge(Graph *graph, guint source, guint target, Bdd guard);

#define NO_STATE G_MAXUINT

/* Adds the starts and edges of `from` under other numbers, but for those that get NO_STATE. */
void graph_add_renumbered(Graph *graph, const Graph *from, const guint *numbers);

/* For each state, the edges that end in it, with their source as `target`. */
Graph *graph_reversed(const Graph *graph);

/* Whether `test` holds of the initial states, and of each other nonempty set of states that a trace
 * leads to, in ascending order. Spends *budget on its work, and is false once that is 0. */
typedef bool SubsetTest(const guint *members, guint count, void *data);
bool graph_all_subsets(const Graph *graph, SubsetTest *test, void *data, gsize *budget);

/* The minimal deterministic automaton, without dead ends, numbered breadth first from its initial
 * state 0, but with a state that only loops last; for the empty language, state 0 alone. NULL past
 * MAX_STATES or MAX_EXPANSION. */
Graph *graph_minimal(const Graph *graph);

/* A result of graph_minimal() as gates, its states numbered in binary on new latches. `signals`
 * (DeclaredSignal) has all that its guards read. A violation leads to the state `restart`, or
 * anywhere for NO_STATE. The caller owns the factor's order. */
Factor graph_encode(const Graph *minimal, guint restart, MonitorBuilder *builder,
                    const GPtrArray *signals);

#endif
