/* Whether a nondeterministic automaton accepts every trace of its closure. */
#ifndef OMEGA_LASSOS_H
#define OMEGA_LASSOS_H

#include "omega/omega.h"

/* `edges` are those of the closure, with their marks. If a trace is rejected, so is one that ends
 * in a loop; *state is then a state in which it can be each time round. */
SafetyVerdict judge_lassos(const Graph *closure, const GArray *edges, Bdd acceptance, guint *state);

#endif
