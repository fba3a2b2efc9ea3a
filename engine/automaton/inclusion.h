/* Which states allow more than which. */
#ifndef AUTOMATON_INCLUSION_H
#define AUTOMATON_INCLUSION_H

#include "automaton/automaton.h"

/* The automaton keeps these three. */

/* The pairs of states where `other` allows every trace that `now` allows. */
Bdd inclusion(const Automaton *automaton);
/* The pairs of states that allow the same traces. */
Bdd equivalence(const Automaton *automaton);
/* The state with the least code in each class of equivalent ones. */
Bdd representatives(const Automaton *automaton);

/* Spares finding out that no two of its states are equivalent. */
void declare_minimal(const Automaton *automaton);

/* From now on each state includes only itself, whatever it allows. */
void declare_incomparable(const Automaton *automaton);

/* The states that `alike`, over `now` and `other`, relates to none with a lower code. The caller
 * owns the result. */
Bdd least_of_each_class(const Automaton *automaton, Bdd alike);

/* These take a set of states for each value of any other variables but `after`, and give the
 * caller such sets again. */

/* The states that are equivalent to one in the set. */
Bdd with_equivalents(const Automaton *automaton, Bdd sets);
/* The representatives of those in the set. */
Bdd represented(const Automaton *automaton, Bdd sets);
/* The antichain: those in the set than which none in it allows more. */
Bdd greatest_states(const Automaton *automaton, Bdd sets);
/* The states t such that `pairs` has (s, t) for every s in the set; t is its `other`. */
Bdd related_to_all(const Automaton *automaton, Bdd sets, Bdd pairs);

/* Inclusion between two automata, where `larger` has all the bits of `smaller`: the pairs where it
 * allows from `other` every trace that `smaller` allows from `now`. The caller owns the result. */
Bdd inclusion_between(const Automaton *smaller, const Automaton *larger);

#endif
