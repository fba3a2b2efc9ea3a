/* The game of a resilient shield, on a monitor that runs on.
 *
 * A step is (q, e, o, l): the state, the early inputs, the outputs and the late inputs. While it
 * looks ahead, the game also keeps a flag for each premise that the environment has broken. Those
 * flags are the premises' latches, which stay 0 in every real run. With one premise for all
 * guarantees, a set flag wins at once, and the rest is the definition in docs/resilient.md. */
#ifndef GAME_RESILIENT_H
#define GAME_RESILIENT_H

#include "automaton/layout.h"
#include "automaton/winning.h"
#include "support/promise.h"

/* No BDD in it reads a flag. */
typedef struct {
    bool is_won;   /* the start lies in the region */
    Bdd invariant; /* holds every state that can occur */
    Bdd region;    /* W */
    Bdd covered;   /* over q and e: some output is safe for W */
    Bdd permitted; /* over q, e and o; there is an output for each q and e */
} ResilientGame;

/* If the start is losing and the promise does not hold out, only `is_won` means anything. */
ResilientGame *resilient_game(const Layout *layout, Promise promise);
void resilient_game_free(ResilientGame *game);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ResilientGame, resilient_game_free)

/* f in a real run, where no flag is set. */
Bdd without_flags(const Layout *layout, Bdd f);

#endif
