/* The signals that a fallback may give to an output, from the monitor's wiring. */
#ifndef FALLBACK_CANDIDATES_H
#define FALLBACK_CANDIDATES_H

#include "fallback/fallbacks.h"

/* Fills in the candidates of each output, and selects a first guess. None but the first reads an
 * output of the group. */
void find_candidates(const Fallbacks *fallbacks);

#endif
