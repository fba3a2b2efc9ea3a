/* ASCII AIGER as the product writes it, read and run without the product's help. */
#ifndef ORACLE_CIRCUIT_H
#define ORACLE_CIRCUIT_H

#include "problem.h"

typedef struct {
    guint next;
    bool initial;
} CircuitLatch;

typedef struct {
    guint operands[2];
} CircuitGate;

/* Literals number the inputs, the latches, then the gates. */
typedef struct {
    GPtrArray *input_names;
    GPtrArray *output_names;
    GArray *latches; /* CircuitLatch */
    GArray *gates;   /* CircuitGate */
    GArray *outputs; /* guint */
} Circuit;

Circuit *circuit_parse(const char *text);
char *circuit_text(const Circuit *circuit);
void circuit_free(Circuit *circuit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Circuit, circuit_free)

/* Changes one gate's operand; or, more rarely, a latch or an output. */
void circuit_damage(Circuit *circuit, GRand *random);

enum {
    MOST_LATCHES = 128
};

typedef struct {
    guint64 words[MOST_LATCHES / 64];
} LatchValues;

LatchValues circuit_start(const Circuit *circuit);

/* What a circuit does in one state, for each letter. `outputs` has a bit for each of its own. */
typedef struct {
    LatchValues next[MOST_LETTERS];
    guint outputs[MOST_LETTERS];
} Reaction;

Reaction circuit_react(const Circuit *circuit, const Problem *problem, LatchValues latches);

/* The same for a miter, whose inputs rival.NAME take their values from the letter `rival`. */
Reaction circuit_react_to_rival(const Circuit *circuit, const Problem *problem, LatchValues latches,
                                guint rival);

/* A reaction's outputs in the problem's order. */
guint shield_outputs(const Circuit *circuit, const Problem *problem, guint outputs);

/* The value of the output with this name, which must exist. */
bool output_named(const Circuit *circuit, const char *name, guint outputs);

#endif
