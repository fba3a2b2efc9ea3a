/* The shields that remember Q's state alone: those of best effort, and those for k = 1 without
 * valid properties. They pass what is safe, and otherwise take one of `corrections`. */
#ifndef STRATEGY_PASSING_H
#define STRATEGY_PASSING_H

#include "automaton/specification.h"
#include "strategy/strategy.h"
#include "support/rules.h"

/* It borrows all its members. */
typedef struct {
    const Layout *layout;
    const Region *region;
    Bdd states; /* holds every reachable state, and lies within the region */
    /* Over state, inputs and the shield's outputs; safe, and at least one wherever the design can
     * make a violation. NO_BDD stands for every safe output. */
    Bdd corrections;
    Rules rules;
} Passing;

/* The corrections, with NO_BDD spelt out. */
Bdd passing_corrections(const Passing *passing);

/* The same shield as one relation, on the reachable states. */
Strategy *passing_strategy(const Passing *passing, const Specification *specification);

#endif
