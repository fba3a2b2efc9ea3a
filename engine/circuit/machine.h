/* A strategy whose memory has been given a binary code. */
#ifndef CIRCUIT_MACHINE_H
#define CIRCUIT_MACHINE_H

#include "aig/aig.h"
#include "strategy/strategy.h"

/* Its logic is a graph without latches, with an input for each of `reads` and an output for each
 * of `writes`. Both lists end with the latches: the mode, and then the state. */
typedef struct {
    const Alphabet *alphabet;
    GArray *reads;      /* Variable: the inputs, the design's outputs and the latches */
    GArray *writes;     /* Variable: the shield's outputs and the latches' next values */
    guint choice_count; /* how many writes come before the state; `moves` chooses those */
    Variable spare;     /* in none of these, for the draft */
    GArray *initial;    /* bool, for each state bit */
    /* For each state bit, the values that it may be given: over the reads, the choices and its next
     * value. Where a step can end in several codes, also over the next values of earlier bits. */
    BddArray *updates;
    bool has_several_codes;
    Bdd care;  /* over reads */
    Bdd moves; /* over reads and choices */
} Machine;

/* The strategy in the bits of its own automaton. */
Machine *machine_new(const Strategy *strategy);
/* The same, without the bits that the others determine. */
Machine *machine_reduced(const Machine *own, const Strategy *strategy);
/* With another's signals and mode, and as yet no state and no moves. */
Machine *machine_stateless(const Machine *other);
/* Takes `update`. */
void machine_add_bit(Machine *machine, Variable now, Variable next, bool initial, Bdd update);
/* Gives each state bit that `steps` reads its update: `steps` permits the next codes. */
void machine_share_out(Machine *machine, Bdd steps);
void machine_free(Machine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Machine, machine_free)

/* Logic that takes some of the moves, made function by function. NULL past `most_gates`. */
Aig *machine_draft(const Machine *machine, guint most_gates);

/* Closes `logic` with those latches that an output depends on, all starting at 0. */
Aig *machine_circuit(const Machine *machine, const Aig *logic);

#define variable_at(array, index) g_array_index(array, Variable, index)

#endif
