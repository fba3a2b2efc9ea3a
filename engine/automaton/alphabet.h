/* The signals of a specification, and their variables. */
#ifndef AUTOMATON_ALPHABET_H
#define AUTOMATON_ALPHABET_H

#include "support/bdds.h"

typedef struct {
    char *name;
    Variable design; /* as the environment or the design drives it; automata read this one */
    Variable shield; /* an output as the shield drives it, just below; NO_VARIABLE for an input */
    guint group;     /* of an output: the first output that the properties tie it to */
} Signal;

typedef struct {
    GArray *inputs;  /* Signal, in the order of declaration */
    GArray *outputs; /* likewise */
    Bdd input_set;
    Bdd output_set;
    Bdd letter_set; /* the inputs and the design's outputs */
    Bdd shield_set;
    Bdd copying;             /* the shield's outputs equal the design's */
    Substitution *to_shield; /* the shield's outputs in place of the design's */
} Alphabet;

/* Takes both arrays, and their names. */
Alphabet *alphabet_new(GArray *inputs, GArray *outputs);
void alphabet_free(Alphabet *alphabet);

/* The inputs come first, as in a monitor. */
const Signal *signal_at(const Alphabet *alphabet, guint place);
/* The signals as Ports, whose bits are such places. */
GPtrArray *signal_ports(const Alphabet *alphabet);

#endif
