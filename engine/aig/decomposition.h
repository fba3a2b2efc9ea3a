/* Disjoint decompositions of BDDs: f = head ∘ tail, where the two read no variable in common. They
 * are found under any order of the variables. */
#ifndef AIG_DECOMPOSITION_H
#define AIG_DECOMPOSITION_H

#include "support/bdds.h"

typedef enum {
    BY_AND,
    BY_XOR,
} Operator;

/* The head reads f's top variable, and cannot be split again by the same operator. The tail is
 * constant if f cannot. */
typedef struct {
    Bdd head, tail;
} Decomposition;

/* Remembers what it has found. Its arguments must outlive it, and its results are borrowed. */
typedef struct Decomposer Decomposer;

Decomposer *decomposer_new(void);
void decomposer_free(Decomposer *decomposer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Decomposer, decomposer_free)

/* f must not be constant. */
Decomposition decompose(Decomposer *decomposer, Operator by, Bdd f);
/* ¬f, in constant time for each node that is new to the decomposer. */
Bdd decomposer_not(Decomposer *decomposer, Bdd f);

#endif
