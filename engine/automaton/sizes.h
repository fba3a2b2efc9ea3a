/* The sizes that results report. Each is -1 where it is too large to give exactly, and means
 * nothing if the budget is spent. */
#ifndef AUTOMATON_SIZES_H
#define AUTOMATON_SIZES_H

#include "automaton/specification.h"

/* The reachable product of the properties' minimal automata, plus one error state. */
long count_states(const Layout *layout, const Specification *reachable); /* which may be NULL */

/* The states of the minimal automaton for a reachable Specification's Q. */
long count_winning_states(const Specification *specification);

#endif
