/* A netlist's assertions and assumptions, as one circuit. */
#ifndef READERS_VERILOG_CHECKS_H
#define READERS_VERILOG_CHECKS_H

#include "aig/aig.h"
#include "readers/readers.h"
#include "readers/verilog/labels.h"

typedef struct {
    gsize offset;
    bool is_assumption;
    /* It counts one step after its output is false, as all do in a clocked block. One latch then
     * stands for the two in which Yosys keeps its condition and its guard. */
    bool is_delayed;
    bool is_clocked;        /* those two are not the user's own registers */
    bool is_flag;           /* an output port, true on a violation */
    guint condition, guard; /* nets */
    StatementName name;     /* both NULL for an assumption or a flag */
} VerilogCheck;

#define check_at(checks, index) g_array_index(checks, VerilogCheck, index)

/* Its VerilogChecks, in the file's order. Fails on liveness, and when nothing flags a violation. */
GArray *find_checks(const Reading *reading, const VerilogText *text, Rtlil *rtlil, GError **error);

/* The nets that they read. */
GArray *check_roots(const GArray *checks);

/* Its inputs are the nets `inputs`, and it has an output for each check, true while that holds.
 * `cone` is what synchronous_cone() made of the roots. */
Aig *checks_circuit(const Rtlil *rtlil, const GArray *cone, const GArray *inputs,
                    const GArray *checks);

#endif
