/* What an automaton computes on first use and then keeps. Private to this folder. */
#ifndef AUTOMATON_CACHE_H
#define AUTOMATON_CACHE_H

#include "automaton/automaton.h"

/* The step relation over `now`, letter and `after`, as a conjunction of small BDDs. */
typedef struct {
    BddArray *clusters;
    BddArray *last_bits;      /* for each cluster, the `now` variables that no later one reads */
    BddArray *last_variables; /* the same with the signals */
    bool is_whole;            /* otherwise it was made in an attempt that was given up */
} StepRelation;

void step_relation_free(StepRelation *relation);

/* NULL and BDD_FALSE stand for "not yet". */
struct AutomatonCache {
    Substitution *step;
    Substitution *exchange;
    Substitution *exchange_after;
    StepRelation *relation;
    Bdd inclusion;
    Bdd equivalence;
    Bdd representatives;
    /* From a state in `after` to one in `now`. */
    Bdd representing;
    Bdd strict_inclusion;
};

#endif
