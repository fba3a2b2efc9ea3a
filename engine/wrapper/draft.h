/* A shield's first gates, around two copies of its monitor. One judges the design's outputs. The
 * other steps the latches on the shield's. What nothing reads is left for aig_minimise(). */
#ifndef WRAPPER_DRAFT_H
#define WRAPPER_DRAFT_H

#include "aig/builder.h"
#include "automaton/winning.h"

typedef struct {
    const Layout *layout;
    Aig *aig;         /* its latches are the monitor's, and then the mode's */
    Lit *judging;     /* by the monitor's node: the copy that reads the design's outputs */
    Builder *builder; /* reads the layout's variables and the mode */
    Built offer;      /* a signal that any function may read; the draft borrows its BDD */
    Lit care;
} Draft;

/* `mode` holds Variables, and may be NULL. */
Draft *draft_new(const Layout *layout, const GArray *mode);
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

/* Gates for a function that is true on `on` and false on `off`. The caller owns its BDD. */
Built draft_function(Draft *draft, Bdd on, Bdd off);

/* The design's outputs are safe: no factor is violated, and the next state is in the region. */
Lit draft_is_safe(Draft *draft, const Region *region);

/* `choices` has the shield's outputs, and then the next mode. `states`, over state and mode, holds
 * all that can occur. */
void draft_close(Draft *draft, const Lit *choices, Bdd states);

/* The two halves of that test, for any copy of the monitor's gates: `image` is by its nodes. */
Lit parts_hold(Aig *aig, const GPtrArray *parts, const Lit *image);
Lit region_after_step(Aig *aig, const Layout *layout, const Lit *image, const Region *region);

#endif
