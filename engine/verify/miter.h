/* A circuit and its obligations as one system, in which no fault may ever be true. */
#ifndef VERIFY_MITER_H
#define VERIFY_MITER_H

#include "support/promise.h"
#include "verify/regions.h"

/* What a circuit is held to. */
typedef struct {
    const Aig *circuit; /* as wire_to_signals() gives it */
    const Regions *regions;
    Promise promise;

    const Monitor *monitor; /* for the names of the causes */
    bool is_plain_proved;   /* plain_miter() has no fault, so nothing can go wrong in fail-safe */
} ShieldClaim;

/* Such a promise speaks of the design's belief, which no small circuit can follow. */
static inline bool bounds_recovery(const ShieldClaim *claim)
{
    return claim->promise.kind == PROMISE_STABILIZING;
}

/* Such a promise speaks of what else the circuit could have done in a step. */
static inline bool has_rival(const ShieldClaim *claim)
{
    return claim->promise.isolate || late_count(claim->promise) > 0 ||
           preference_count(claim->promise) > 0;
}

/* A miter's outputs. A trace counts up to its first step that has a fault or does not go on. */
typedef enum {
    MITER_KNOWN, /* over the latches: true wherever a trace that counts can be */
    MITER_GOES_ON,
    MITER_DEVIATES,   /* while the shield is not released */
    FAULT_UNSAFE,     /* rule 4 */
    FAULT_DEVIATION,  /* rule 5, or the best-effort shield's rule */
    FAULT_PREFERENCE, /* a resilient shield had a correction that is preferred */
    FAULT_DEPENDENCE, /* its outputs depend on a late input, or on an isolated design */
    FAULT_DEVIATES_ALARM,
    FAULT_RELEASED_ALARM,
    FAULT_ISOLATED_ALARM,
    FAULT_CAUSE,
    MITER_ANSWERS, /* from here on, letters' outputs that gates drive; first the shield's */
    FIRST_FAULT = FAULT_UNSAFE,
} MiterOutput;

/* All obligations but rule 5, which needs the belief. So it is complete unless the promise bounds
 * recovery.
 * Where the promise has a rival, a second letter follows the first among its inputs. */
System *plain_miter(const ShieldClaim *claim);

/* In place of the belief it follows one state of it, which further inputs choose. Every real fault
 * is one here too, in the same step. For k = 1 its earliest faults are real. Not for `resume_all`.
 */
System *witness_miter(const ShieldClaim *claim);

/* The fault of an output with this name, which is an alarm. */
MiterOutput fault_of_alarm(const char *name);

/* Adds a gate for "some fault". */
Lit any_fault(Aig *miter);

/* Rules 2 and 3 for the counter, on recovery_latches(k) latches from `first` on. */
typedef struct {
    Lit may_deviate; /* unless this step is a violation */
    Lit is_fail_safe;
} RecoveryGates;
guint recovery_latches(int k);
RecoveryGates add_recovery(Aig *aig, guint first, Lit is_violation, const ShieldClaim *claim);

/* The same for a number: the steps left after a step, with 1 as 0, or ENTERS_FAIL_SAFE. */
enum {
    ENTERS_FAIL_SAFE = -1
};
int recovery_after(const ShieldClaim *claim, int recovery, bool is_violation);

#endif
