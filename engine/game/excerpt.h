/* A small part of what the environment and the design may do, drawn at random.
 *
 * The environment keeps to a few letters of inputs, and the design to a few states. The shield is
 * never restricted: on those inputs it may give every output that is safe. */
#ifndef GAME_EXCERPT_H
#define GAME_EXCERPT_H

#include "automaton/specification.h"

typedef struct {
    BddArray *prefix; /* the letters, all allowed, that lead from the true start to the excerpt's */
    /* Its `critical` is the design in those states, its `valid` allows those inputs and has no
     * bits, and its `combined` is the shield. A letter that `critical` refuses need be no
     * violation, since it may only leave the excerpt. */
    Specification *specification;
    Bdd common; /* the cube of the bits on which those states agree, and which `critical` lacks */
} Excerpt;

/* `whole` is Q inside its winning region, and the design keeps out of the `avoided` states. Later
 * excerpts are larger, and lie further from the start. The same number always gives the same one.
 */
Excerpt *excerpt_new(const Automaton *whole, Bdd avoided, guint number);
void excerpt_free(Excerpt *excerpt);

#endif
