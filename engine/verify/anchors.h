/* Where a circuit's latches belong in the variable order. Only speed depends on the answer. */
#ifndef VERIFY_ANCHORS_H
#define VERIFY_ANCHORS_H

#include "aig/aig.h"
#include "automaton/automaton.h"

/* For each latch of a wired circuit, the state bit or signal whose values are most like its own on
 * seeded random traces that the automaton allows. */
Variable *latch_anchors(const Aig *wired, const Automaton *automaton);

#endif
