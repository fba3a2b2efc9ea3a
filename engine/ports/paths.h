/* A shield's combinational paths from the environment. */
#ifndef PORTS_PATHS_H
#define PORTS_PATHS_H

#include "aig/aig.h"

/* The names of the inputs that reach a corrected output without a latch between, but for the
 * design's own outputs. A bus is named once, if all of its bits are the environment's. */
GStrv same_step_inputs(const Aig *shield);

#endif
