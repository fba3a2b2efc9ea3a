/* Running a circuit step by step. */
#ifndef PORTS_NETLIST_H
#define PORTS_NETLIST_H

#include "aig/copy.h"

typedef struct {
    const Aig *circuit;
    bool *values; /* for each node */
    bool *outputs;
} CircuitRun;

/* In the circuit's initial state. */
CircuitRun *run_new(const Aig *circuit);
void run_free(CircuitRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CircuitRun, run_free)

/* Sets `outputs` for these inputs, and moves the latches on. */
void run_step(CircuitRun *run, const bool *inputs);

#endif
