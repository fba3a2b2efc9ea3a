/* Regions of an automaton's states, and automata cut down to them. */
#ifndef AUTOMATON_REGION_H
#define AUTOMATON_REGION_H

#include "automaton/automaton.h"

/* X(q) ∧ ∀given ∃the other signals. allowed ∧ X(next), for a set of signals and a region X. */
Bdd holding_for_a_step(const Automaton *automaton, Bdd given, Bdd region);
/* The greatest region of which that loses nothing. */
Bdd holding_for_ever(const Automaton *automaton, Bdd given);

Automaton *reachable_part(const Automaton *automaton);

#endif
