/* The outputs by which a shield tells that it corrects, why, or that it has given up. */
#ifndef CIRCUIT_ALARMS_H
#define CIRCUIT_ALARMS_H

#include "game/resilient.h"

typedef struct {
    bool alarms;               /* shield_deviates and shield_released */
    bool causes;               /* one output for each property */
    bool isolates;             /* then shield_isolated is an alarm too */
    const ResilientGame *game; /* of a resilient shield, or NULL */
} AlarmsWanted;

/* `shield` with those outputs after its own, not yet optimised.
 * Without a resilient game, its specification is realizable. */
Aig *with_alarms(const Aig *shield, const Layout *layout, AlarmsWanted wanted);

#endif
