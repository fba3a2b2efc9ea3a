/* Questions about any step that a shield with fallbacks can be asked to answer.
 *
 * Such a step is the first, or follows a safe one. So the robots of a floor are known to stand
 * apart, and no clause has to say so. */
#ifndef FALLBACK_INDUCTION_H
#define FALLBACK_INDUCTION_H

#include "aig/sat.h"
#include "fallback/fallbacks.h"

enum {
    RIVALS = 2
};

typedef struct {
    Aig *aig;
    Sat *sat;            /* in each model, `step` is such a step */
    Lit *step;           /* with the design's outputs */
    Lit *rivals[RIVALS]; /* the same step with other outputs */
    Lit *earlier;        /* the step before it, whose leaves are inputs of `aig` */
    Lit is_start;        /* `step` is the first, and `earlier` means nothing */
    Lit *selectors;      /* further inputs, one for each selector_index() */
    gint64 work_left;    /* for all questions together */
} Induction;

Induction *induction_new(const Fallbacks *fallbacks, gint64 work);
void induction_free(Induction *induction);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Induction, induction_free)

/* Call it when `logic` has gained gates. */
void induction_renew(Induction *induction, const Fallbacks *fallbacks);

/* Asks `sat`, which is on the induction's graph, whether all `lits` can be true. */
SatAnswer can_hold(Induction *induction, Sat *sat, const GArray *lits);

/* Can the literal be true in such a step? */
SatAnswer can_occur(Induction *induction, Lit lit);

#endif
