/* The sizes that results report. */
#ifndef AUTOMATON_SIZES_H
#define AUTOMATON_SIZES_H

#include "automaton/specification.h"

/* The reachable product of the properties' minimal automata, plus one error state. `reachable` may
 * be NULL. Fails where the count is too large to give exactly. */
bool count_states(const Layout *layout, const Specification *reachable, long *count);

/* The states of the minimal automaton for a reachable Specification's Q; -1 where they are too many
 * to give exactly. */
long count_winning_states(const Specification *specification);

#endif
