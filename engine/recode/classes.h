/* A strategy's states, listed one by one, with equivalent ones as one class. */
#ifndef RECODE_CLASSES_H
#define RECODE_CLASSES_H

#include "strategy/strategy.h"

/* What a predicate says of a class. */
typedef enum {
    TRUTH_FALSE,
    TRUTH_TRUE,
    TRUTH_EITHER,
} Truth;

typedef struct {
    const Strategy *strategy;
    guint count;
    guint initial;
    guint bits;     /* the fewest that number the classes */
    GArray *code;   /* that many Variables above the signals, the most significant first */
    GArray *target; /* as many below them, for the number of the class that a step reaches */

    /* For each class, the strategy's BDDs in that state. Its moves include those that copy. */
    BddArray *safe;
    BddArray *care;
    BddArray *moves;
    BddArray *next;     /* over a move and `target` */
    GPtrArray *updates; /* such a BddArray for each of the strategy's */

    GPtrArray
        *successors; /* for each class, the numbers (guint) of those that a safe step leads to */
    /* State predicates that a latch might hold, each a byte of Truth for each class: a bit of the
     * monitor, a signal's last value, or the value that an output must take. */
    GPtrArray *predicates;
} Classes;

/* `combined` is the reachable part of Q. Borrows the strategy. NULL if the classes are too many. */
Classes *classes_new(const Strategy *strategy, const Automaton *combined);
void classes_free(Classes *classes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Classes, classes_free)

/* The members of a set over `target`, as guint, rising. */
GArray *classes_numbers_in(const Classes *classes, Bdd set);

#define variable_at(array, index) g_array_index(array, Variable, index)

#endif
