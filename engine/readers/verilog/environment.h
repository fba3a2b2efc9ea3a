/* Which assertions are about the environment, since the design plainly has no hold on them.
 *
 * An assertion that reads inputs alone may still be the design's to keep: the assumptions can tie
 * those inputs to outputs, as they tie a tank's level to its valve. */
#ifndef READERS_VERILOG_ENVIRONMENT_H
#define READERS_VERILOG_ENVIRONMENT_H

#include "readers/verilog/checks.h"

typedef enum {
    HOLD_DIRECT,   /* it reads an output, perhaps through latches */
    HOLD_POSSIBLE, /* assumptions tie its inputs to an output, and rule out some of their values */
    HOLD_NONE,
} DesignsHold;

/* For each of the VerilogChecks that is an assertion and can fail, and HOLD_DIRECT for the others.
 * `holds` has the builder's literal for each. */
DesignsHold *designs_hold(MonitorBuilder *builder, const GArray *checks, const Lit *holds);

#endif
