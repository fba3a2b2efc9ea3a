/* The BDDs of a monitor's gates. Only those are made that a question needs. */
#ifndef AUTOMATON_FUNCTIONS_H
#define AUTOMATON_FUNCTIONS_H

#include "automaton/layout.h"

/* For each of `lits`, its function of the state and the letter. */
BddArray *functions_of(const Layout *layout, const GArray *lits);

Bdd function_of(const Layout *layout, Lit lit);

/* The next values of some latches, which are given by their `now` Variables. */
BddArray *next_functions(const Layout *layout, const GArray *latches);

/* f one step later: the latches that it reads replaced by their next values. */
Bdd one_step_later(const Layout *layout, Bdd f);

/* These are of some of the monitor's Properties. */

/* No factor is violated that is still owed. */
Bdd properties_allowed(const Layout *layout, const GPtrArray *properties);
/* A set of states that holds every reachable one. */
Bdd properties_invariant(const Layout *layout, const GPtrArray *properties);
/* The steps in which an assumption of theirs is first broken. */
Bdd properties_excused(const Layout *layout, const GPtrArray *properties);
/* By node: what they read. */
bool *properties_cone(const Layout *layout, const GPtrArray *properties);

#endif
