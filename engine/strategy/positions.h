/* The positions of a won game that occur when the shield keeps to a habit.
 *
 * A shield that takes just any winning move strays into many positions, and needs memory to tell
 * them apart. One that stays in the design's own state needs next to none. */
#ifndef STRATEGY_POSITIONS_H
#define STRATEGY_POSITIONS_H

#include "game/game.h"

typedef enum {
    HABIT_FOLLOWING, /* where it may deviate, it moves to a state of the belief if that wins */
    HABIT_PASSING,   /* the same, but only where the design's own output does not win */
} Habit;

typedef struct {
    const Game *game;
    BddArray *reached; /* by node: the shield's states, closed under equivalence */
    BddArray *answers; /* by node, for those: over state, letter and the shield's outputs */
} Positions;

Positions *positions_reached(const Game *game, Habit habit);
void positions_free(Positions *positions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Positions, positions_free)

#endif
