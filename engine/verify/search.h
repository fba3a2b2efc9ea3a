/* Breadth-first search through a miter and the beliefs together. */
#ifndef VERIFY_SEARCH_H
#define VERIFY_SEARCH_H

#include "verify/beliefs.h"
#include "verify/methods.h"
#include "verify/steps.h"

/* The explicit part of a position. */
typedef struct {
    KnownBelief *belief; /* NULL for fail-safe, and for a best-effort shield */
    int recovery;        /* the steps left, with 1 as 0 since the two behave alike */
} SearchPhase;

/* The positions of one phase that were first met after `depth` steps. */
typedef struct {
    SearchPhase phase;
    Bdd positions;
    guint depth;
} SearchFront;

typedef struct {
    const ShieldClaim *claim;
    const Model *model;
    MiterSteps steps;
    KnownBeliefs *beliefs; /* NULL for a best-effort shield */
    GArray *fronts;        /* SearchFront, by depth */
    bool has_squared;      /* then those depths mean nothing */
} ForwardSearch;

/* The letters of a run to one of the steps `faulty` from that front. */
GPtrArray *counter_trace(ForwardSearch *search, guint front, Bdd faulty);

#endif
