/* Every stated limit on input. docs/limits.md gives the same table to users. */
#ifndef SUPPORT_LIMITS_H
#define SUPPORT_LIMITS_H

#include <stddef.h>

enum {
    MAX_FILE_MIB = 128,
    MAX_FILE_BYTES = MAX_FILE_MIB << 20,
    MAX_NESTING = 1000,       /* brackets and operators inside one another */
    MAX_SIGNALS = 4096,       /* in all the files of one specification */
    MAX_STATES = 1000000,     /* of one automaton, as written or once deterministic */
    MAX_EDGES = 5000000,      /* in a .dfa or HOA file */
    MAX_EXPANSION = 20000000, /* edges and subset members while an automaton is determinised */

    MAX_HOA_NESTING = 10000,           /* a parity condition nests as deep as it has sets */
    MAX_ACCEPTANCE_SETS = 10000,       /* that an HOA condition uses */
    MAX_AIGER_VARIABLES = 10000000,    /* any count in an AIGER header */
    MAX_SPECIFICATION_LATCHES = 10000, /* AIGER */
    MAX_CIRCUIT_LATCHES = 20000,       /* for the checker; BuDDy recurses once for each variable */
    MAX_TRACE_CELLS = 16000000,

    MAX_TLSF_TERMS = 8000000,    /* names and operators, as written */
    MAX_TLSF_DEPTH = 2000,       /* calls and operators inside one another, once expanded */
    MAX_TLSF_STEPS = 20000000,   /* of expanding a file */
    MAX_TLSF_FORMULAS = 2000000, /* different subformulas, once expanded */
    MAX_TLSF_EDGES = 8000000,    /* of the automaton for a part of a formula that cannot be split */
    MAX_TLSF_LATCHES = 100000,   /* that hold earlier values for all the formulas */
    MAX_TEMPORAL_BITS = 10000,   /* that such a part needs for its operators */

    MAX_VERILOG_NETS = 4000000, /* bits of wires in what Yosys makes of a monitor */
    MAX_YOSYS_GIB = 8,
    MAX_YOSYS_SECONDS = 600, /* of processor time */
};

/* Takes from what is left of a limit on work, down to 0. */
static inline void use_budget(size_t *budget, size_t work)
{
    *budget -= work < *budget ? work : *budget;
}

#endif
