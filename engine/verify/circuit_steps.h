/* A circuit's steps as a relation over its latches, the letter, the shield's outputs and the
 * latches a step later. What a circuit does in the states that it never reaches can be very
 * irregular, so the relation is made only for the states that are asked about. */
#ifndef VERIFY_CIRCUIT_STEPS_H
#define VERIFY_CIRCUIT_STEPS_H

#include "verify/model.h"

typedef struct CircuitSteps CircuitSteps;

CircuitSteps *circuit_steps_new(const Aig *wired, const Model *model);
void circuit_steps_free(CircuitSteps *steps);

/* A borrowed relation that holds every step from the latches of these positions, and no step that
 * the circuit does not take. */
Bdd circuit_steps_from(CircuitSteps *steps, Bdd positions);

#endif
