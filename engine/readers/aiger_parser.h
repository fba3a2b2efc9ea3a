/* AIGER 1.9, ASCII or binary, as a circuit. */
#ifndef READERS_AIGER_PARSER_H
#define READERS_AIGER_PARSER_H

#include "aig/aig.h"
#include "support/source.h"

/* Inputs, latches and outputs keep their order and their names. Bad properties
 * follow the outputs, as further outputs. Gates may come in any order, and are hashed, so there may
 * be fewer than in the file. Refused, with the place: cycles, latches without a reset value,
 * constraints, justice and fairness. */
Aig *parse_aiger(const Source *source, GError **error);

#endif
