/* A strategy whose memory has been given a binary code. */
#ifndef STRATEGY_MACHINE_H
#define STRATEGY_MACHINE_H

#include "aig/aig.h"
#include "strategy/strategy.h"

/* Its logic is a graph without latches, with an input for each of `reads` and an output for each
 * of `choices` and then of `updates`. So both lists end with the latches, mode before state. */
typedef struct {
    guint input_count, output_count; /* of the alphabet */
    GArray *reads;                   /* Variable: inputs, the design's outputs, mode, state */
    GArray *choices;                 /* Variable: the shield's outputs, the next mode */
    GArray *updates;                 /* Variable: the next state */
    GArray *initial;                 /* bool, for each state bit */
    BddArray *next;                  /* for each state bit, over state, inputs and choices */
    Bdd owed;                        /* over reads */
    Bdd moves;                       /* over reads and choices */
    Bdd nearest;                     /* those of `moves` that change the fewest outputs */
} Machine;

/* The strategy in the bits of its own automaton. */
Machine *machine_new(const Strategy *strategy);
void machine_free(Machine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Machine, machine_free)

/* Logic that takes nearest moves, made function by function. */
Aig *machine_draft(const Machine *machine);

/* Closes `logic` with those latches that an output depends on, all starting at 0. */
Aig *machine_circuit(const Machine *machine, const Aig *logic, const Alphabet *alphabet);

#define variable_at(array, index) g_array_index(array, Variable, index)

#endif
