/* What every game on one specification shares. */
#ifndef GAME_ARENA_H
#define GAME_ARENA_H

#include "automaton/specification.h"
#include "support/promise.h"
#include "support/statistics.h"

typedef struct {
    const Specification *specification; /* realizable */
    const Alphabet *alphabet;
    Promise promise;
    Automaton *design;   /* R and V together: what a design without violations may do */
    Automaton *combined; /* Q */
    /* The pairs of a design's state, in `now`, and a shield's, in `other`, from which the shield
     * can pass on whatever the design may do. A recovery can end in no other pair. */
    Bdd covering;
    Statistics *statistics; /* is told which k are ruled out; borrowed, and NULL at first */
} Arena;

Arena *arena_new(const Specification *specification, Promise promise);
void arena_free(Arena *arena);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arena, arena_free)

bool has_valid_properties(const Arena *arena);

/* Makes a substitution put, for the `other` bits, the shield's next state on its own outputs. */
void add_shield_step(Substitution *step, const Arena *arena);

#endif
