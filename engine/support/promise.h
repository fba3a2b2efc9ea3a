/* What a shield owes. The games, the construction and the checker all take it. */
#ifndef SUPPORT_PROMISE_H
#define SUPPORT_PROMISE_H

#include <stdbool.h>

/* Every kind keeps the specification inside its winning region. */
typedef enum {
    PROMISE_STABILIZING, /* it deviates only in the k steps from a violation on */
    PROMISE_BEST_EFFORT, /* it passes whatever is safe */
} PromiseKind;

typedef struct {
    PromiseKind kind;
    /* These three are for a stabilizing shield. The games search for k, and so do not read it. */
    int k;
    bool restart;    /* a violation during recovery starts a new one; there is no fail-safe */
    bool resume_all; /* after a violation the design may mean any state */
    /* A correction changes as few outputs as it can. The checker does not ask for this. */
    bool fewest;
} Promise;

#endif
