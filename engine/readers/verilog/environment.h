/* Which assertions are about the environment, since no output of the design can affect them.
 *
 * An assertion that reads inputs alone may still be the design's to keep: the assumptions can tie
 * those inputs to outputs, as they tie a tank's level to its valve. */
#ifndef READERS_VERILOG_ENVIRONMENT_H
#define READERS_VERILOG_ENVIRONMENT_H

#include "readers/verilog/checks.h"

typedef enum {
    REACH_POSSIBLE, /* or not ruled out */
    REACH_NONE,     /* neither it nor an assumption ties it to an output */
    REACH_TOO_WEAK, /* some inputs keep the assumptions and violate it, under all outputs */
} OutputsReach;

/* For each of the VerilogChecks that is an assertion, and REACH_POSSIBLE for the others. `circuit`
 * is from checks_circuit(), and `is_output` tells of each of its inputs. */
OutputsReach *outputs_reach(const Aig *circuit, const bool *is_output, const GArray *checks);

#endif
