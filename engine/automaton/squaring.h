/* Iterative squaring: a counter of b steps costs a fixpoint log b rounds and not b. */
#ifndef AUTOMATON_SQUARING_H
#define AUTOMATON_SQUARING_H

#include "support/bdds.h"

/* Where `guard` holds, each of the variables takes its `next` value. */
typedef struct {
    GArray *variables;
    BddArray *next;
    Bdd guard;
} GuardedStep;

/* With no variables yet. It takes `guard`, and guarded_step_add() takes `next`. */
GuardedStep guarded_step(Bdd guard);
void guarded_step_add(GuardedStep *step, Variable variable, Bdd next);
void guarded_step_clear(GuardedStep *step);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GuardedStep, guarded_step_clear)

Substitution *guarded_step_substitution(const GuardedStep *step);

/* Has a fixpoint taken so many rounds, counted from 1, that squaring is worth another try? */
bool is_round_for_squaring(guint round);

/* μX. targets ∨ (guard ∧ X ∘ next), with the variables of the cube `letter` fixed. It may stop
 * early, with only some of those states. */
Bdd reaching_by_squaring(const GuardedStep *step, Bdd letter, Bdd targets);

#endif
