/* A strategy's states, listed one by one, with equivalent ones as one class. */
#ifndef CIRCUIT_CLASSES_H
#define CIRCUIT_CLASSES_H

#include "circuit/machine.h"

/* What a predicate says of a class. */
typedef enum {
    TRUTH_FALSE,
    TRUTH_TRUE,
    TRUTH_EITHER,
} Truth;

typedef struct {
    const Machine *own; /* the strategy in its automaton's bits */
    guint count;
    guint initial;
    guint bits; /* the fewest that number the classes */
    /* Variables above the signals, the most significant first. A number has the first `bits`. A
     * shield with a mode has some more, since its latches are not the fewest anyway. */
    GArray *code;
    GArray *target; /* as many below them */
    BddArray *care; /* for each class; these two as in Machine */
    BddArray *moves;
    BddArray *steps; /* over inputs, the shield's outputs and the number of the class reached */
    BddArray *next;  /* the same, or the Strategy's `next_states` by their numbers */
    /* State predicates that a latch might hold, each a byte of Truth for each class: a bit of the
     * automaton, a signal's last value, or the value that an output must take. */
    GPtrArray *predicates;
} Classes;

/* Borrows `own`. NULL if the budget cannot pay for them. */
Classes *classes_new(const Strategy *strategy, const Machine *own);
void classes_free(Classes *classes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Classes, classes_free)

/* The members of a set over `target`, as guint, rising. */
GArray *classes_numbers_in(const Classes *classes, Bdd set);

/* The numbers of the classes that one step leads to, as guint, rising. */
GArray *classes_after(const Classes *classes, guint source);

#endif
