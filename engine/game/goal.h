/* A set of the shield's states, and from where the shield can get there on a design's move. */
#ifndef GAME_GOAL_H
#define GAME_GOAL_H

#include "game/beliefs.h"

/* Starts as all zero. Many moves lead to one goal, so it keeps the work that they share. */
typedef struct {
    Bdd states;
    Bdd entering;   /* over state and letter; BDD_FALSE until it is needed */
    Bdd answerable; /* over state and input; likewise */
} Goal;

/* Tells whether that changed it. */
bool goal_set(Goal *goal, Bdd states);
void goal_clear(Goal *goal);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Goal, goal_clear)

/* The steps that end in the goal if they are allowed, and the inputs that have such a step. The
 * goal keeps both. */
Bdd goal_entering(Goal *goal, const Automaton *shield);
Bdd goal_answerable(Goal *goal, const Automaton *shield);

/* Keeps those of `states` that reach the goal on each letter of the move: by copying it, which
 * they must all allow, or else by any output. */
void keep_reaching(Bdd *states, const Automaton *shield, const Move *move, bool must_copy,
                   Goal *goal);

#endif
