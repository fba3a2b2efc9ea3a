/* The two controllable predecessors of which every game on beliefs is made. A region is a set of
 * positions (u, q): a belief's code, and the shield's state. */
#ifndef GAME_PREDECESSORS_H
#define GAME_PREDECESSORS_H

#include "game/beliefs.h"

/* Over u', q and the letter: region(u', δ(q, letter)), wherever Q allows the letter. */
Bdd entering(const Beliefs *beliefs, Bdd region);

/* Over u', q and the inputs: ∃o. allowed(q, i, o) ∧ region(u', δ(q, i, o)) */
Bdd answerable(const Beliefs *beliefs, Bdd region);

/* Where the shield can answer each of `steps`, which are over u, the letter and u', so as to enter
 * the region:
 *     steer(steps, Z) = within ∧ ∀i, o, u'. steps(u, i, o, u') → answerable(Z)(u', q, i) */
Bdd steer(const Beliefs *beliefs, Bdd within, Bdd steps, Bdd region);

/* Where copying each proper letter stays in a region of covering positions:
 *     pass(Z) = Z ∧ ∀i, o, u'. proper(u, i, o, u') → Z(u', δ(q, i, o)) */
Bdd pass(const Beliefs *beliefs, Bdd region);

/* Where every play starts, as a cube. */
Bdd start_position(const Beliefs *beliefs);

/* Y := Y ∨ steer(proper, Y), within a region. Tells whether it has grown. */
bool steer_one_step_further(const Beliefs *beliefs, Bdd within, Bdd *settling);

#endif
