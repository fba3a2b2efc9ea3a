/* The sizes that results report. Each is -1 where it is too large to give exactly. */
#ifndef AUTOMATON_SIZES_H
#define AUTOMATON_SIZES_H

#include "automaton/specification.h"

/* The reachable product of the properties' minimal automata, plus one error state. */
long count_states(const Layout *layout);

/* The states of the minimal automaton for the winning part; 0 when it is unrealizable. */
long count_winning_states(const Specification *specification);

#endif
