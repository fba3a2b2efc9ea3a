/* Merging signals that are equal inside a care set. Simulation proposes, and a SAT solver proves.
 * Both functions take their work from `*work`, and stop when none is left. */
#ifndef AIG_SWEEPING_H
#define AIG_SWEEPING_H

#include "aig/draft.h"
#include "aig/sample.h"

/* `logic` has no latches, and the sample's inputs. Each of its gates that equals an earlier node
 * gives way to that one. */
Aig *aig_sat_swept(const Aig *logic, Sample *sample, gint64 *work);

/* For each input of a fresh draft's logic, by node, the literal that can take its place: itself, or
 * for a latch a constant or an earlier latch that it always equals. NULL if the work ran out. */
Lit *corresponding_latches(const Draft *draft, gint64 *work);

#endif
