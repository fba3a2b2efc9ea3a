/* What a shield owes. The games, the construction and the checker all take it. */
#ifndef SUPPORT_PROMISE_H
#define SUPPORT_PROMISE_H

#include <glib.h>
#include <stdbool.h>

/* The first two keep the specification inside its winning region. */
typedef enum {
    PROMISE_STABILIZING, /* it deviates only in the k steps from a violation on */
    PROMISE_BEST_EFFORT, /* it passes whatever is safe */
    PROMISE_RESILIENT,   /* it passes whatever is permitted, and no broken assumption excuses it */
} PromiseKind;

#define NO_OUTPUT G_MAXUINT

/* Of the permitted corrections, one output or bus is to be as near as it can be to a goal. */
typedef struct {
    GArray *outputs; /* guint, by the weight of the bit; NO_OUTPUT for a gap, which counts as 0 */
    GArray *goal;    /* bool, likewise; NULL stands for what the design proposed */
} Preference;

typedef struct {
    PromiseKind kind;
    /* These three are for a stabilizing shield. The games search for k, and so do not read it. */
    int k;
    bool restart;    /* a violation during recovery starts a new one; there is no fail-safe */
    bool resume_all; /* after a violation the design may mean any state */
    /* These are for a resilient shield. Its two arrays are borrowed, and may be NULL for none. */
    int horizon;        /* outside the winning region, it holds out for up to this many steps */
    bool holds_out;     /* it does so even from a start that is losing */
    bool isolate;       /* after its first correction, it ignores the design */
    const GArray *late; /* guint: the inputs that it must choose without */
    const GArray *preferences; /* Preference; an earlier one counts first */
    /* A correction changes as few outputs as it can. The checker does not ask for this. */
    bool fewest;
} Promise;

static inline guint late_count(Promise promise)
{
    return promise.late ? promise.late->len : 0;
}

static inline guint preference_count(Promise promise)
{
    return promise.preferences ? promise.preferences->len : 0;
}

/* From a winning start, such a resilient shield owes exactly what one of best effort does. */
static inline bool is_bare_resilient(Promise promise, guint premise_count)
{
    return promise.kind == PROMISE_RESILIENT && premise_count == 0 && !promise.isolate &&
           late_count(promise) == 0 && preference_count(promise) == 0;
}

#endif
