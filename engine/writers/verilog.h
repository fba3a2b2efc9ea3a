/* The way back from Verilog, which cannot spell every signal's name. */
#ifndef WRITERS_VERILOG_H
#define WRITERS_VERILOG_H

#include "aig/aig.h"

/* From each port of the circuit's module whose name had to change, to its own name. */
GHashTable *verilog_substitutes(const Aig *aig);

/* A copy of the circuit. If it has ports under such substitutes, it was compiled from the module
 * of a shield for these signals: they get their own names back, and `clock` and `rst`, which are
 * then no signals whatever the specification has, are tied to 0. */
Aig *with_signal_names(const Aig *circuit, const GPtrArray *signals, guint input_count);

#endif
