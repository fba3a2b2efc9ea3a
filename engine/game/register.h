/* Bits of memory beside an automaton's own, each with a variable for its next value. */
#ifndef GAME_REGISTER_H
#define GAME_REGISTER_H

#include "support/bdds.h"

typedef struct {
    GArray *now;  /* Variable; of a number, the least significant first */
    GArray *next; /* Variable */
    Bdd now_set;
    Bdd next_set;
    Substitution *exchange;
} Register;

Register *register_new(void);
void register_free(Register *bits);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Register, register_free)

void register_add(Register *bits, Variable now, Variable next);
void register_add_bit_of(Register *bits, const Register *source, guint index);
void register_add_all(Register *bits, const Register *source);

/* Adds bits until it can hold `most`. They lie at the root while there is room, after the
 * `roots_before` bits that other registers have there. */
void register_widen(Register *bits, guint most, guint roots_before);

/* The cubes of a number now, and a step later. */
Bdd register_is(const Register *bits, guint value);
Bdd register_becomes(const Register *bits, guint value);

/* f with each bit's two variables exchanged. */
Bdd register_exchanged(const Register *bits, Bdd f);

#endif
