/* One trace, judged by the definition itself. Every counter-trace passes through here. */
#ifndef VERIFY_REPLAY_H
#define VERIFY_REPLAY_H

#include "verify/miter.h"
#include "verify/verify.h"

typedef enum {
    DESIGN_CORRECT,
    DESIGN_VIOLATES,
    DESIGN_RECOVERS,
    DESIGN_IN_FAIL_SAFE,
} DesignStep;

typedef struct {
    const bool *letter;
    bool *outputs; /* the circuit's */
    DesignStep design;
} ReplayedStep;

/* The first fault on these letters (bool *), or NULL where they show none. The regions are exact.
 * It may open a fresh BDD table. */
Verdict *replay_trace(const ShieldClaim *claim, const GPtrArray *letters);

/* `steps` are ReplayedSteps, and the last has the fault. */
Verdict *verdict_on_fault(const ShieldClaim *claim, const GArray *steps, MiterOutput fault);

#endif
