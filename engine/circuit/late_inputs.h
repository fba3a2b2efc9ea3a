/* A timing tool sees wires and not functions, so --moore must hold of the gates too. */
#ifndef CIRCUIT_LATE_INPUTS_H
#define CIRCUIT_LATE_INPUTS_H

#include "aig/aig.h"
#include "support/promise.h"

/* The shield with no path from a late input to one of its first `output_count` outputs. In every
 * state that it reaches, their values must be independent of those inputs already. */
Aig *without_late_paths(const Aig *shield, guint output_count, Promise promise);

#endif
