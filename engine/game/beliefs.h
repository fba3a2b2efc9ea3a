/* The paper's violation and validity monitors without the counter, as relations between codes.
 *
 * A belief u is a set of states of R, with the one state of V. It is an antichain of
 * representatives: no member allows only what another does. */
#ifndef GAME_BELIEFS_H
#define GAME_BELIEFS_H

#include "game/arena.h"
#include "game/families.h"

typedef struct {
    const Arena *arena;
    int least_k;
    Families *families;
    const Register *code; /* u, and u' a step later */
    Bdd found;            /* over u; it holds every belief of one state */
    Bdd unexplored;       /* those whose steps are still missing below */
    Bdd late;             /* those in which a recovery can have ended; not kept under `restart` */
    Bdd members;          /* over u and a state of the design */
    Bdd covering;         /* over u and a state of the shield that covers every member */
    /* Over u and the letter. One that breaks a valid property is no violation, and not proper. */
    Bdd violations;
    /* Over u, the letter and u'. Unless u is late, a violation can only come during a
     * recovery; if it then leads to fail-safe, it is left out of `violating`. */
    Bdd proper;
    Bdd violating;
} Beliefs;

/* They serve the games for every k from `least_k` on. */
Beliefs *beliefs_new(const Arena *arena, int least_k);
void beliefs_free(Beliefs *beliefs);

/* Adds the steps of the unexplored beliefs. That may widen the code, or start again with another.
 */
void beliefs_explore(Beliefs *beliefs);

/* All explored, for a design that makes no second violation. */
Beliefs *beliefs_after_one_violation(const Arena *arena);

/* Over u and Q's state: the belief of a design that is in that state. */
Bdd beliefs_of_states(const Beliefs *beliefs);

#endif
