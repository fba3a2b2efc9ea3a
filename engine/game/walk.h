/* Random runs of a specification that break no assumption. */
#ifndef GAME_WALK_H
#define GAME_WALK_H

#include "aig/random.h"
#include "automaton/automaton.h"

typedef struct {
    const Automaton *whole;
    Bdd avoided; /* states */
    Random random;
    /* For each port, the two values between which a draw chooses: the cubes for 0 and for 1. A bus
     * thus stays nearly idle, and the design soon comes back to a state that it has been in. */
    BddArray *values;
    Bdd frozen; /* a cube that each letter keeps to where it can */
} Walk;

Walk walk_begin(const Automaton *whole, Bdd avoided, guint seed);
void walk_clear(Walk *walk);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Walk, walk_clear)

/* Holds them at 0. With an address held, a few states reach deep into one bank's timing. */
void freeze_wide_buses(Walk *walk);

/* The letters that a walk may take from one state of `automaton`, which is a part of the whole. */
Bdd letters_in(const Walk *walk, const Automaton *automaton, Bdd state);

/* One of `letters` as a cube, or BDD_FALSE if there is none. */
Bdd draw_letter(Walk *walk, Bdd letters);

/* Takes up to that many random steps from `*state`, and returns their letters. */
BddArray *wander(Walk *walk, Bdd *state, guint steps);

#endif
