/* Going down a long counter in a few rounds, by squaring the relation of one step. */
#ifndef VERIFY_LEAP_H
#define VERIFY_LEAP_H

#include "verify/model.h"

/* Adds positions that these reach by the circuit's steps; with r in use, without a violation.
 * Returns false where it stopped because the relation was too large. */
bool leap_forward(const Model *model, Bdd circuit_steps, bool uses_r, Bdd *positions);

#endif
