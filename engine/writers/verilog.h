/* The parts of the Verilog writer, and the way back from Verilog, which cannot spell every name. */
#ifndef WRITERS_VERILOG_H
#define WRITERS_VERILOG_H

#include "writers/writers.h"

/* The comment at the top of the file. */
void write_verilog_header(const Writing *writing, const char *module);

/* From the name that Yosys gives each bit of the ports of the circuit's module, to its own. */
GHashTable *verilog_own_names(const Aig *aig, bool has_vectors);

/* A copy of the circuit. If it has ports under changed names, it was compiled from the module
 * of a shield for these signals: they get their own names back, and `clock` and `rst`, which are
 * then no signals whatever the specification has, are tied to 0. */
Aig *with_signal_names(const Aig *circuit, const GPtrArray *signals, guint input_count);

#endif
