/* A shield's behaviour, with all the freedom that is left for making its circuit small. Every kind
 * of shield yields one, and circuit/ makes gates of it.
 *
 * A shield of best effort, or for k = 1, needs no memory but Q's state: see passing.h. Any other
 * stabilizing shield comes from a won game in four steps:
 *   1. tracker.h      the game's counter and belief as a machine, and the answers that win
 *   2. corrections.h  those answers that an engineer would accept
 *   3. positions.h    the positions that occur when the shield breaks ties well
 *   4. stabilizing.h  the least memory that tells those positions apart. For a shield that adopts
 *                     the design's state, adoption.h adds how its own state then steps */
#ifndef STRATEGY_STRATEGY_H
#define STRATEGY_STRATEGY_H

#include "automaton/layout.h"
#include "automaton/winning.h"

/* The shield remembers a state, which is the latches of `monitor`, and a mode. Both start at 0, and
 * most shields need no mode. A step is over those, the inputs and the design's outputs.
 *
 * Any circuit that keeps to the relations below is right. */
typedef struct {
    const Alphabet *alphabet;
    /* Its inputs are the signals. It steps on the inputs and the shield's own outputs. */
    Aig *monitor;
    GArray *variables; /* by node of `monitor`: the Variable that stands for it, or NO_VARIABLE */
    GArray *bits;      /* StateBit, for each latch of `monitor` */
    GArray *mode;      /* Variable */
    GArray *next_mode; /* Variable */
    Bdd memory;        /* over state and mode: holds all that can occur */

    /* The steps in which the design's outputs are safe, as a gate of `monitor` and as a BDD. The
     * two agree within `memory`. */
    Lit is_safe;
    Bdd safe;
    /* Then the shield copies those steps, whatever `moves` says of them. */
    bool passes_safe;
    /* Then the first step that is not safe sets the last latch of `monitor`, and no later one is.
     */
    bool isolates;

    /* Gates of `monitor` that are the shield's outputs, in a strategy that has no choice left and
     * so no `moves`. It is usually NULL. */
    Lit *answers;

    /* The steps that `moves` answers, within `memory`. With `passes_safe` they include all that are
     * not safe. Without it, nothing matters any more after any other step. */
    Bdd care;
    /* Over such a step, the shield's outputs and the next values of the mode's first bits. It lies
     * within `care`, and has at least one move for each step there. */
    Bdd moves;
    /* Then any move will do. Otherwise some moves change outputs that had no part in the violation,
     * and the circuit must change no output without need. */
    bool is_sparing;
    /* A gate of `monitor`, or false. Outputs that it accepts in the design's place are a move. */
    Lit is_a_move;
    /* Two disjoint sets of steps, often both empty: those that the shield treats as violations, and
     * as proper letters. A circuit that first tells them apart needs the mode for little else. */
    Bdd violating;
    Bdd proper;
    /* A circuit on the signals, usually NULL. Its one output gives a step the variable that
     * `violating` then is. */
    Aig *watcher;
    /* For each remaining bit of the mode, over a step and its next value: those that it may take.
     * There is always one, whatever the move. */
    BddArray *updates;
    /* The `after` variables of those latches that do not step by the gates of `monitor`, as a set.
     * It is usually empty. */
    Bdd adopted;
    Bdd next_states; /* over a move and `adopted`: at least one value for each move */
} Strategy;

/* With no mode and no moves yet. It takes `monitor`, and no node has a variable. */
Strategy *strategy_new(const Alphabet *alphabet, Aig *monitor);

/* The same on a copy of the layout's monitor, whose nodes keep their numbers and their variables.
 * A step is safe if it stays in the region. */
Strategy *strategy_in_region(const Layout *layout, const Region *region);

void strategy_free(Strategy *strategy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Strategy, strategy_free)

/* Puts the state that is remembered next for the `now` variables of Q. */
Substitution *strategy_step(const Strategy *strategy, const Automaton *combined);

bool is_adopted(const Strategy *strategy, StateBit bit);

/* Do `care`, `moves` and `next_states` keep what is promised above? */
bool strategy_is_complete(const Strategy *strategy);

#endif
