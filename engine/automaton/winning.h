/* The winning region of some properties, found backwards with no transition relation. */
#ifndef AUTOMATON_WINNING_H
#define AUTOMATON_WINNING_H

#include "automaton/layout.h"

/* It is exact on the states that can be reached. */
typedef struct {
    Bdd invariant; /* holds every reachable state */
    Bdd states;    /* W, within that */
    Bdd safe;      /* over state and letter: from a state of W, the steps that stay in W */
} Region;

/* NULL if the start is outside it. */
Region *winning_region(const Layout *layout, const GPtrArray *properties);
void region_free(Region *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Region, region_free)

/* Over state and input: the design can make a violation. */
Bdd violation_possible(const Layout *layout, const Region *region);

#endif
