/* A short violation that the environment brings about without looking at the outputs. */
#ifndef READERS_VERILOG_FORCING_H
#define READERS_VERILOG_FORCING_H

#include "aig/aig.h"

typedef struct {
    const Aig *circuit;
    const bool *is_output; /* for each of its inputs */
    Lit asserted;
    GArray *assumed;      /* Lit */
    GArray *assumed_late; /* Lit: a break of these excuses nothing until the next step */
} ForcingQuestion;

/* ∃ inputs ∀ outputs ∃ t < FORCING_STEPS. ¬asserted(t) ∧ assumed(0..t) ∧ assumed_late(0..t-1)
 *
 * False too once `*work` is spent. */
bool inputs_force_violation(const ForcingQuestion *question, gint64 *work);

#endif
