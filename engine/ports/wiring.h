/* A circuit's ports, matched to a specification's signals by name. */
#ifndef PORTS_WIRING_H
#define PORTS_WIRING_H

#include "aig/aig.h"

/* `signals` names the specification's `input_count` inputs and then its outputs, as a monitor does.
 * The result is the same circuit with the signals as its inputs. Its outputs are NAME_shield for
 * each of the specification's, in order, then those of DEVIATES_ALARM, RELEASED_ALARM and
 * ISOLATED_ALARM that the circuit has, and then its causes. What they do not depend on is left out.
 * The error gives the cause alone. */
Aig *wire_to_signals(const Aig *circuit, const GPtrArray *signals, guint input_count,
                     GError **error);

/* Fails when two inputs, or two outputs, have one name or spell one signal's in two ways. */
bool has_distinct_ports(const Aig *circuit, GError **error);

#define NO_PORT G_MAXUINT

/* For each of a shield's outputs, the input that it corrects, or NO_PORT for an alarm. Fails when
 * an output is neither, or as the function above. */
guint *find_proposals(const Aig *shield, GError **error);

#endif
