/* The checker's own variables, and the specification's steps as relations over them.
 *
 * A position is the circuit's latches, q, v, and the one state r of a belief that has no other.
 * Each of its bits has three adjacent variables: now, after a step, and a spare one. */
#ifndef VERIFY_MODEL_H
#define VERIFY_MODEL_H

#include "aig/aig.h"
#include "automaton/specification.h"

/* One part of a position: its variables now, and a step later. */
typedef struct {
    Bdd now_set;
    Bdd after_set;
    Bdd initial;
    Bdd allowed; /* over now and the letter */
    Bdd step;    /* over now, the letter and after; within `allowed` */
} Track;

typedef struct {
    const Specification *specification;

    Variable *letter;  /* for each signal of the letter */
    Variable *shield;  /* for each output */
    Variable *latches; /* for each latch, now */
    Bdd output_set;
    Bdd letter_set;
    Bdd shield_set;
    Bdd copying; /* the shield's outputs equal the design's */

    Track circuit;   /* its steps are in circuit_steps.h */
    Track combined;  /* Q, which reads the shield's outputs */
    Track valid;     /* V */
    Track critical;  /* R */
    Bdd design_safe; /* the letters on which the design's own output keeps q in W */
    Bdd position_set;
    Bdd case_set;     /* r and the letter */
    Bdd shielded_set; /* q and the shield's outputs */
    Bdd moved_set;    /* the latches, q and v a step later */
    Substitution *to_now;
    Substitution *to_after; /* and after to spare */
    Substitution *spare_to_after;

    /* For relations between a state of R a step later and a rival state, in the spare variables. */
    Bdd rival_set;
    Bdd is_rival; /* they are the same state */
    Substitution *after_to_rival;
    Substitution *from_pairs; /* the automaton's `now` to after, and its `other` to rival */
} Model;

/* The circuit is wired to the alphabet, and the specification is realizable. */
Model *model_new(const Aig *wired, const Specification *specification);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

#endif
