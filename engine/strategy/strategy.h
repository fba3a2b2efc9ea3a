/* A shield's behaviour, with all the freedom that is left for making its circuit small.
 *
 * A shield of best effort, or for k = 1, needs no memory but Q's state: see passing.h. Any other
 * comes from a won game in four steps:
 *   1. tracker.h      the game's counter and belief as a machine, and the answers that win
 *   2. corrections.h  those answers that an engineer would accept
 *   3. positions.h    the positions that occur when the shield breaks ties well
 *   4. stabilizing.h  the least memory that tells those positions apart: a Strategy. For a shield
 *                     that adopts the design's state, adoption.h adds how its own then steps
 * circuit/ or wrapper/ then picks a move for each step, and makes gates of that function. */
#ifndef STRATEGY_STRATEGY_H
#define STRATEGY_STRATEGY_H

#include "automaton/automaton.h"

/* The shield remembers the state of `combined`, which it steps on the inputs and its own outputs,
 * and a mode, whose bits start at 0. Most shields need no mode bits.
 *
 * Any circuit that always keeps to `moves` and `updates` is right. It may also remember any
 * equivalent state in place of the true one, since the BDDs treat them alike. */
typedef struct {
    Automaton *combined;
    GArray *mode;      /* Variable */
    GArray *next_mode; /* Variable */
    Bdd memory;        /* over state and mode: holds all that can occur */
    /* Over state, mode and the design's letter; within `memory`. After any other step nothing
     * matters any more, not even the state. */
    Bdd care;
    /* Over such a step, the shield's outputs and the next values of the mode's first bits; within
     * `care`, and at least one for each step there. */
    Bdd moves;
    /* For each remaining bit of the mode, over a step and its next value: those that it may take.
     * There is always one, whatever the move. */
    BddArray *updates;
    /* The set of those `after` variables whose bits may differ from the true successor's; usually
     * none. The true successor always includes the state that is remembered. */
    Bdd adopted;
    Bdd next_states; /* over a move and `adopted`: at least one value for each move */
} Strategy;

/* No mode bits, and no moves yet. */
Strategy *strategy_new(Automaton *combined);
/* Puts the state that is remembered next for the `now` variables. */
Substitution *strategy_step(const Strategy *strategy);
bool is_adopted(const Strategy *strategy, StateBit bit);
/* Do `care` and `moves` keep what is promised above? */
bool strategy_is_complete(const Strategy *strategy);
void strategy_free(Strategy *strategy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Strategy, strategy_free)

#endif
