/* Whether a nondeterministic automaton accepts every trace of its closure. */
#ifndef READERS_HOA_LASSOS_H
#define READERS_HOA_LASSOS_H

#include "readers/hoa/omega.h"

/* `edges` are those of the closure, with their marks. If a trace is rejected, so is one that ends
 * in a loop; *state is then a state in which it can be each time round. */
SafetyVerdict judge_lassos(const Graph *closure, const GArray *edges, Bdd acceptance, guint *state);

#endif
