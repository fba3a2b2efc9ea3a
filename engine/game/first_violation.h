/* The game against a design that makes one violation, and then reveals what it meant.
 *
 * It needs pairs of states and no beliefs, so it is wholly symbolic. A shield that loses it loses
 * the real game. For k = 1 without valid properties the two are the same: the shield must move to
 * a successor that allows all that the others do, and the belief reduces to that one state. */
#ifndef GAME_FIRST_VIOLATION_H
#define GAME_FIRST_VIOLATION_H

#include "game/arena.h"

typedef struct {
    bool is_hopeless; /* lost for every k */
    int least_k;      /* otherwise: lost for every smaller k */
    /* Pairs as in Arena.covering, from which the shield can reach one of those in time. */
    Bdd recoverable;
    /* Over the state, the design's letter and the shield's outputs: the answers to a violation
     * that lead to such pairs, whatever the design meant. */
    Bdd corrections;
    Bdd fatal; /* over state and letter: the violations that have no such answer */
} FirstViolation;

/* Gives up once least_k has passed `most`. */
FirstViolation *first_violation_solve(const Arena *arena, int most);
void first_violation_free(FirstViolation *game);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FirstViolation, first_violation_free)

/* Does the shield cover the design at the start? Only valid properties can make it fail. */
bool starts_covered(const Arena *arena);

/* Over a pair and an input: some output leads the shield to `pairs`, the design standing still. */
Bdd shield_can_reach(const Arena *arena, Bdd pairs);

#endif
