/* A miter and R on BDD variables, for a search forwards.
 *
 * A position is the miter's latches, and the one state r of a belief that has no other. Each of its
 * bits has three adjacent variables: now, after a step, and a spare one. */
#ifndef VERIFY_MODEL_H
#define VERIFY_MODEL_H

#include "support/options.h"
#include "verify/functions.h"

enum {
    NOW,
    AFTER,
    SPARE,
    COPIES
};

/* One part of a position. */
typedef struct {
    const System *system;
    Variable *variables; /* for each node; the letter's are shared */
    Bdd now_set;
    Bdd after_set;
    Bdd initial;
} Track;

typedef struct {
    Track miter; /* all zero where there is none */
    Track critical;
    Bdd output_set;
    Bdd letter_set;
    Bdd position_set;
    Bdd case_set; /* r and the letter */
    Substitution *to_now;
    Substitution *to_after; /* and after to spare */
    Substitution *spare_to_after;
} Model;

/* Opens a fresh table, with sifting. `miter` may be NULL, and has no inputs but the letter. */
Model *model_new(const System *miter, const System *critical);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

/* A system's output, right inside `care`. */
Bdd track_output(const Track *track, guint output, Bdd care);
/* The steps of `care` in which the output is true, with the state after each. */
Bdd track_steps(const Track *track, guint output, Bdd care);
/* The same with a set of variables quantified out. */
Bdd track_image(const Track *track, guint output, Bdd care, Bdd quantified);

/* The states that R can reach inside Wr. */
Bdd reachable_in_region(const Model *model);

/* In a fixpoint that has taken this many rounds: each time that they have doubled. */
static inline bool is_time_to_square(guint rounds)
{
    return rounds >= options.rounds_before_squaring && (rounds & (rounds - 1)) == 0;
}
bool is_worth_squaring(Bdd relation, guint rounds);
/* Some of the new states that `steps`, which has no letter, leads to in the end; found by iterative
 * squaring, for as long as that is worth it. */
Bdd far_successors(const Model *model, Bdd now_set, Bdd steps, Bdd from, guint rounds);

#endif
