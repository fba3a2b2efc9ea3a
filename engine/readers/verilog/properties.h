/* A Verilog monitor's checks as properties, and as the assumptions that release them. */
#ifndef READERS_VERILOG_PROPERTIES_H
#define READERS_VERILOG_PROPERTIES_H

#include "readers/verilog/checks.h"

/* `circuit` is from checks_circuit(), and `signals` has a DeclaredSignal for each of its inputs.
 * An assertion that no output can affect becomes an assumption, with a warning. */
void add_checks(Reading *reading, const Source *source, const Aig *circuit,
                const GPtrArray *signals, GArray *checks);

#endif
