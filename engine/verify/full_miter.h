/* A shield's obligations as one circuit, for any other model checker. */
#ifndef VERIFY_FULL_MITER_H
#define VERIFY_FULL_MITER_H

#include "monitor/monitor.h"
#include "support/promise.h"

enum {
    MITER_MAX_STATES = 4096, /* of R, since the belief has a latch for each */
    MITER_MAX_GATES = 2000000,
};

/* Its inputs are the letter and any rival, its latches start at 0, and its one output is first true
 * in the step that verify_shield() objects to. The error gives the cause alone. It calls
 * dd_restart(). */
Aig *full_miter(const Aig *circuit, const Monitor *monitor, Promise promise, GError **error);

#endif
