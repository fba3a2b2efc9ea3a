/* Merging signals that are equal inside a care set. Simulation proposes, and a SAT solver proves.
 * Both functions take their work from `*work`, and stop when none is left. */
#ifndef AIG_SWEEPING_H
#define AIG_SWEEPING_H

#include "aig/sample.h"

/* `logic` has no latches, and the sample's inputs. Each of its gates that equals an earlier node
 * gives way to that one. */
Aig *aig_sat_swept(const Aig *logic, Sample *sample, gint64 *work);

/* For each input and latch of `circuit`, the literal that can take its place: itself, or a constant
 * or an earlier latch that it equals for as long as `care` has been true. NULL if the work ran out.
 */
Lit *aig_corresponding_latches(const Aig *circuit, Lit care, gint64 *work);

#endif
