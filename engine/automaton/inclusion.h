/* Which states allow more than which. The results are borrowed: the automaton keeps them. */
#ifndef AUTOMATON_INCLUSION_H
#define AUTOMATON_INCLUSION_H

#include "automaton/automaton.h"

/* The pairs of states where `other` allows every trace that `now` allows. */
Bdd inclusion(const Automaton *automaton);
/* The pairs of states that allow the same traces. */
Bdd equivalence(const Automaton *automaton);
/* One state of each class of equivalent ones. */
Bdd representatives(const Automaton *automaton);

/* Spares finding out that no two of its states are equivalent. */
void declare_minimal(const Automaton *automaton);

/* The states that `alike`, over `now` and `other`, relates to none with a lower code. The caller
 * owns the result. */
Bdd least_of_each_class(const Automaton *automaton, Bdd alike);

/* The states that are equivalent to one of `states`. The caller owns the result. */
Bdd with_equivalents(const Automaton *automaton, Bdd states);

/* Inclusion between two automata, where `larger` has all the bits of `smaller`: the pairs where it
 * allows from `other` every trace that `smaller` allows from `now`. The caller owns the result. */
Bdd inclusion_between(const Automaton *smaller, const Automaton *larger);

#endif
