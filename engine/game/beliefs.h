/* The violation and validity monitors together, without the counter, explored on demand.
 *
 * A belief here is a set of states of R, with the one state of V. It is reduced: no member allows
 * only what another does. Beliefs are numbered as they are found, the initial one being 0. */
#ifndef GAME_BELIEFS_H
#define GAME_BELIEFS_H

#include "game/arena.h"

typedef struct {
    Bdd letters;
    Bdd inputs; /* those of the letters */
    guint target;
} Move;

typedef struct BeliefGraph BeliefGraph;

BeliefGraph *belief_graph_new(const Arena *arena);
void belief_graph_free(BeliefGraph *monitor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BeliefGraph, belief_graph_free)

/* How many beliefs have been found. */
guint belief_graph_size(const BeliefGraph *monitor);

/* The monitor keeps what the following return. */
Bdd belief_states(const BeliefGraph *monitor, guint belief);
/* The shield's states that cover every member. */
Bdd belief_covering(BeliefGraph *monitor, guint belief);
/* Arrays of Move. A letter that breaks a valid property is in neither. */
const GArray *proper_moves(BeliefGraph *monitor, guint belief);
const GArray *violating_moves(BeliefGraph *monitor, guint belief);

/* The letters of the violating moves, without finding where they lead. */
Bdd violating_letters(BeliefGraph *monitor, guint belief);

#endif
