/* Running a circuit on a recorded trace. */
#ifndef SIMULATE_SIMULATE_H
#define SIMULATE_SIMULATE_H

#include "aig/aig.h"
#include "readers/trace.h"

/* The trace again as CSV, with the circuit's outputs, the column `deviation`, and a number for each
 * bus that was given bit by bit. Columns that already have those names are left out, unless the
 * circuit reads them. */
char *simulate_trace(const Aig *circuit, const Trace *trace, GError **error);

#endif
