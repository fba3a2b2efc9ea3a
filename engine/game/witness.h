/* A proof that there is no k, from a game that is small however wide the specification is.
 *
 * The design keeps to an excerpt, and makes one violation. Its belief is then a part of the true
 * one, so each letter that is proper for it is truly proper. The shield need only cover what the
 * design may do within the excerpt. If it cannot even force that, it never ends the recovery in the
 * whole game. A win of the shield proves nothing. */
#ifndef GAME_WITNESS_H
#define GAME_WITNESS_H

#include "game/beliefs.h"
#include "game/excerpt.h"

typedef struct {
    Excerpt *excerpt;
    Arena *arena;
    Beliefs *beliefs;
    Bdd settling; /* the positions from which the shield can force its way to a covering one */
    /* Over u, q, the letter and u', where u is q alone: the true violations after which no answer
     * leads into `settling`. There is at least one. */
    Bdd fatal;
} Witness;

/* Takes the excerpt. NULL if it is no such proof. */
Witness *witness_in(Excerpt *excerpt, Promise promise);
void witness_free(Witness *witness);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Witness, witness_free)

#endif
