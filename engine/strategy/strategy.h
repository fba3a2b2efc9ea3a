/* A shield's behaviour, with all the freedom that is left for making its circuit small. */
#ifndef STRATEGY_STRATEGY_H
#define STRATEGY_STRATEGY_H

#include "automaton/automaton.h"

/* The shield remembers the state of `combined`, which it steps on the inputs and its own outputs,
 * and a mode, whose bits start at 0. Most shields need no mode bits.
 *
 * Any circuit that always takes one of `moves` is right. It may also remember any equivalent state
 * in place of the true one: `memory` and `owed` treat them alike, and one's moves suit them all. */
typedef struct {
    Automaton *combined;
    GArray *mode;      /* Variable */
    GArray *next_mode; /* Variable */
    Bdd memory;        /* over state and mode: all that can occur */
    /* Over state, mode and the design's letter; within `memory`. After any other step nothing
     * matters any more, not even the state. */
    Bdd owed;
    /* Over state, mode, the design's letter, the shield's outputs and the next mode; within `owed`,
     * and at least one for each step that is owed. */
    Bdd moves;
} Strategy;

/* No mode bits, and no moves yet. */
Strategy *strategy_new(Automaton *combined);
void strategy_free(Strategy *strategy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Strategy, strategy_free)

#endif
