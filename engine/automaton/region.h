/* Regions of an automaton's states, and automata cut down to them. */
#ifndef AUTOMATON_REGION_H
#define AUTOMATON_REGION_H

#include "automaton/automaton.h"

/* The states of `region` in which every input has an output that stays in it. */
Bdd holding_for_a_step(const Automaton *automaton, Bdd region);

Automaton *reachable_part(const Automaton *automaton);

/* Allows only the letters after which some trace goes on for ever. */
Automaton *without_dead_ends(const Automaton *automaton);

#endif
