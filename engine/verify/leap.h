/* Going down a long counter in a few rounds, by squaring the relation of one step. */
#ifndef VERIFY_LEAP_H
#define VERIFY_LEAP_H

#include "verify/model.h"

/* The positions, and others that they reach by these steps of the circuit; no others where the
 * relation is too large. With r in use, only steps without a violation are taken. */
Bdd leap_forward(const Model *model, Bdd circuit_steps, bool uses_r, Bdd positions);

#endif
