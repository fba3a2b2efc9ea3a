/* The three products that the game is played on. */
#ifndef AUTOMATON_SPECIFICATION_H
#define AUTOMATON_SPECIFICATION_H

#include "automaton/layout.h"

/* Each automaton is cut down to what is reachable inside its winning region, so `allowed` means
 * "stays in the winning region" and `states` is exact. None need be minimal. All are NULL when
 * the specification is unrealizable. The bits of `combined` are those of the other two; without
 * valid properties it is `critical` itself, and `valid` has no bits and allows everything. */
typedef struct {
    const Alphabet *alphabet;
    Automaton *critical; /* R */
    Automaton *valid;    /* V */
    Automaton *combined; /* Q */
} Specification;

/* The layout must outlive it. */
Specification *specification_new(const Layout *layout);
/* Of some of the layout's Parts alone. */
Specification *specification_of(const Alphabet *alphabet, const GPtrArray *parts);
void specification_free(Specification *specification);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Specification, specification_free)

#endif
