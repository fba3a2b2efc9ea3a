/* Circuits for the writers' tests, and what they do. */
#ifndef TESTS_WRITERS_CIRCUITS_H
#define TESTS_WRITERS_CIRCUITS_H

#include "aig/aig.h"

typedef struct {
    const char *const *names; /* of the inputs, ending in NULL */
    guint outputs;            /* the last inputs have one each, called NAME_shield */
    guint latches;
    guint gates; /* at most; some are read by nothing */
} Shape;

/* Keywords, punctuation, other scripts, and names that collide with each other or the writers'. */
extern const char *const awkward_names[];

Aig *random_circuit(Shape shape, guint32 seed);

/* Values are strings of '0' and '1'. */
char *initial_state(const Aig *aig);
char *random_letter(const Aig *aig, GRand *random);
/* Returns the outputs, and moves `state` on. */
char *circuit_step(const Aig *aig, char *state, const char *letter);

/* The format's first file, which must be text. */
char *circuit_text(Aig *aig, const char *format);

#endif
