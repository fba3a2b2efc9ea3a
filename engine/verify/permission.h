/* What a resilient shield is permitted, found from the monitor alone and handed on as gates. */
#ifndef VERIFY_PERMISSION_H
#define VERIFY_PERMISSION_H

#include "support/promise.h"
#include "verify/regions.h"

/* The regions of a monitor that runs on. In `combined`, REGION_STAYS says that the outputs are
 * permitted, and REGION_RELEASED that the guarantee does not cover the step. `*is_won` tells
 * whether the start is winning; if it is not and the promise does not hold out, the result is NULL.
 * `order` is as for verify_shield(). It opens a fresh BDD table. */
Regions *resilient_regions(const Monitor *monitor, Promise promise, const GArray *order,
                           bool *is_won);

#endif
