/* Regions of an automaton's states, and automata cut down to them. */
#ifndef AUTOMATON_REGION_H
#define AUTOMATON_REGION_H

#include "automaton/automaton.h"

/* The states of `region` in which every input has an output that stays in it. */
Bdd holding_for_a_step(const Automaton *automaton, Bdd region);

/* When to give up; 0 stands for never. */
typedef struct {
    double states;
    int nodes;
} Patience;

/* The states reachable from the initial one, by steps that the automata in `guards` allow too,
 * if that is not NULL. BDD_FALSE where they are more than it has patience for. */
Bdd reachable_states(const Automaton *automaton, const GPtrArray *guards, Patience patience);

/* What is reachable inside the winning region, or NULL when the start is outside it. Where every
 * state is known to be reachable, that is not found out again. */
Automaton *winning_part(Automaton *automaton, bool is_all_reachable);

/* Allows only the letters after which some trace goes on for ever. */
Automaton *without_dead_ends(const Automaton *automaton);

/* `region` must hold the initial state. */
Automaton *cut_down_to(const Automaton *automaton, Bdd region);

#endif
