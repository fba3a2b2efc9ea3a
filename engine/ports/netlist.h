/* Copying and running and-inverter graphs, apart from the optimiser whose work is checked. */
#ifndef PORTS_NETLIST_H
#define PORTS_NETLIST_H

#include "aig/aig.h"

/* `image` has a literal for each node. */
static inline Lit image_of(const Lit *image, Lit lit)
{
    return image[lit_node(lit)] ^ (lit & 1U);
}

/* Copies the gates and latches whose nodes are `wanted`, or all for NULL; the latches become the
 * first of `to`, and keep their names. `image` is given for the inputs, and is filled in for the
 * rest. */
void netlist_copy(const Aig *from, const bool *wanted, Aig *to, Lit *image);
/* The gates alone, with `image` given for the latches too. */
void netlist_copy_gates(const Aig *from, const bool *wanted, Aig *to, Lit *image);

/* For each node, whether one of the roots depends on it, in the same step or a later one. */
bool *netlist_behind(const Aig *circuit, const Lit *roots, guint count);

/* The circuit without the latches and gates that no output depends on. */
Aig *netlist_cone(const Aig *circuit);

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
bool run_value(const CircuitRun *run, Lit lit);

#endif
