/* Choices that are made case by case, where a Strategy offers two cases.
 *
 * A shield that follows the design's belief often needs it only to tell a violation from a proper
 * letter. That test is built once, and each case reads as little of the mode as it can. */
#ifndef CIRCUIT_CASES_H
#define CIRCUIT_CASES_H

#include "circuit/choices.h"
#include "strategy/strategy.h"

typedef struct {
    const Strategy *strategy;
    Builder *builder;
    Built is_violation; /* a constant where there is one case only */
    /* The strategy's gate for a safe step, which splits each case again; or LIT_FALSE. Safe steps
     * are then copied, and the answer to the others is often a function of the state alone. */
    Lit is_safe;
} Cases;

/* Does what `choose` does. */
void choose_by_cases(const Cases *cases, Chooser *choose, Bdd moves, GArray *choices, Lit passing);

#endif
