/* What a miter does in the states that it never reaches can be very irregular, so its steps are
 * made only for the states that are asked about. */
#ifndef VERIFY_STEPS_H
#define VERIFY_STEPS_H

#include "verify/model.h"

/* Each set is over the latches and the letter, and exact inside `covered`, and empty outside. */
typedef struct {
    Bdd covered;
    Bdd relation; /* the steps that go on, with the latches after them */
    Bdd faulty;
    Bdd deviating;
    guint extensions;
    gint64 work;
} MiterSteps;

/* Covers the latches of these positions too. */
void cover_positions(MiterSteps *steps, const Model *model, Bdd positions);

#endif
