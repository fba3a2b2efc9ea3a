/* The outputs by which a shield tells that it corrects, or that it has given up. */
#ifndef CIRCUIT_ALARMS_H
#define CIRCUIT_ALARMS_H

#include "aig/cost.h"
#include "automaton/layout.h"
#include "support/statistics.h"

/* `shield` with the outputs shield_deviates and shield_released after its own. The layout has no
 * cut points, and its specification is realizable. */
Aig *with_alarms(const Aig *shield, const Layout *layout, Goal goal, int effort,
                 Statistics *statistics);

#endif
