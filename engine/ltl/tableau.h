/* The symbolic tableau of a formula.
 *
 * A state makes claims about the trace from its position on: one bit for each temporal subformula,
 * and for "within n steps" a counter that says how far away the operand next holds. A counter is
 * compared with n, so of several open deadlines only the tightest is left. Each claim is a function
 * of the letter and of the next position's claims. */
#ifndef LTL_TABLEAU_H
#define LTL_TABLEAU_H

#include "ltl/formula.h"

/* The variables of the tableaux of some formulas: a subformula has the same ones in all of them.
 * Signals have copies here, so that each lies beside the claims about it. */
typedef struct Places Places;

/* It takes its variables by pooled_variable(). They must lie below every signal. */
Places *places_new(GArray *pool);
void places_free(Places *places);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Places, places_free)

/* The set of the signals' copies. */
Bdd places_letter_set(const Places *places);
/* Puts the signals in place of their copies. */
Substitution *places_to_signals(const Places *places);
/* Whether f starts with a variable that is a signal itself. */
bool places_is_above(const Places *places, Bdd f);

typedef struct {
    Variable variable;
    Variable before; /* its value a step earlier, for relations */
    Bdd meaning;     /* over the letter, and the variables as the next position's claims */
    /* Its polarities: whether the formula gains by the claim being set, and by its being clear. */
    bool is_positive;
    bool is_negative;
} Claim;

typedef struct {
    GArray *claims;     /* Claim */
    BddArray *promises; /* steps, written like a meaning, of which a true run has infinitely many */
    Bdd initial;        /* the states that claim the formula */
} Tableau;

/* Two tableaux that read one trace side by side. */
typedef enum {
    FIRST_TRACK,
    SECOND_TRACK,
    TRACK_COUNT,
} TableauTrack;

/* NULL past MAX_TEMPORAL_BITS. */
Tableau *tableau_new(Places *places, TableauTrack track, const Formula *f);
void tableau_free(Tableau *tableau);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tableau, tableau_free)

/* Makes `tableau` run beside one on the other track, whose promises are void. */
void tableau_join(Tableau *tableau, const Tableau *other);

/* The states, reached from the initial ones, whose claims some trace makes good. */
Bdd fair_states(const Places *places, const Tableau *tableau);

/* Whether a run from an initial state stays `inside` and keeps every promise. */
bool has_fair_run(const Places *places, const Tableau *tableau, Bdd inside);

#endif
