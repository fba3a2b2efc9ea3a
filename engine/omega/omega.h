/* Automata on infinite words with any Emerson-Lei acceptance, and whether they mean safety. */
#ifndef OMEGA_OMEGA_H
#define OMEGA_OMEGA_H

#include "graph/graph.h"

/* A mark is a variable, which says that an edge is in some acceptance set, or outside it. An
 * acceptance condition is a function of the marks that a run sees infinitely often. */
typedef struct {
    guint from, to;
    Bdd guard;
    Bdd marks; /* a set of variables */
} OmegaEdge;

typedef struct {
    guint state_count;
    GArray *initial; /* guint */
    GArray *edges;   /* OmegaEdge, which own their BDDs; no guard is false */
    Bdd acceptance;
} Omega;

/* An array of OmegaEdge that owns their BDDs. */
GArray *omega_edges_new(void);
#define omega_edge_at(edges, index) g_array_index(edges, OmegaEdge, index)

/* The edges, which borrow their BDDs, of each strongly connected component that has any. */
GPtrArray *omega_components(const GArray *edges);

/* Whether some cycle of the edges is accepted, and if so a state on it. The search may take
 * exponential time, so it spends *budget; once that is 0, false means nothing. */
bool omega_find_cycle(const GArray *edges, Bdd acceptance, gsize *budget, guint *state);

typedef enum {
    IS_SAFETY,
    NOT_SAFETY,
    SAFETY_UNDECIDED, /* it would take more work than the limit allows */
} SafetyVerdict;

/* The traces that no finite prefix rules out, on the same states; NULL past the limit on work. */
Graph *omega_closure(const Omega *omega);

/* Whether the automaton accepts all of its closure. If not, a rejected run can stay near *state. */
SafetyVerdict omega_judge(const Omega *omega, const Graph *closure, guint *state);

#endif
