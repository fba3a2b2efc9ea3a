/* Automata on infinite words with any Emerson-Lei acceptance, and whether they mean safety. */
#ifndef READERS_HOA_OMEGA_H
#define READERS_HOA_OMEGA_H

#include "automaton/graph.h"

/* Bit i says that an edge has the i-th mark. */
typedef guint64 Marks;

typedef struct {
    guint from, to;
    Bdd guard;
    Marks marks;
} OmegaEdge;

/* Which marks a run may see infinitely often, as a function of a variable for each mark. */
typedef struct {
    GArray *variables; /* Variable */
    Bdd accepts;
} Acceptance;

typedef struct {
    guint state_count;
    GArray *initial; /* guint */
    GArray *edges;   /* OmegaEdge, with their guards, none of them false */
    Acceptance acceptance;
} Omega;

#define omega_edge_at(edges, index) g_array_index(edges, OmegaEdge, index)

/* The edges, which borrow their guards, of each strongly connected component that has any. */
GPtrArray *omega_components(const GArray *edges);

/* Whether some cycle of the edges is accepted, and if so a state on it. The search may take
 * exponential time, so it spends *budget; once that is 0, false means nothing. */
bool omega_find_cycle(const GArray *edges, Acceptance acceptance, gsize *budget, guint *state);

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
