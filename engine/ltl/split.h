/* A formula as a conjunction of small pieces, or as a disjunction of cases. */
#ifndef LTL_SPLIT_H
#define LTL_SPLIT_H

#include "ltl/formula.h"

/* Formulas, in f's order, whose conjunction has f's language. */
GPtrArray *split_into_pieces(Formulas *formulas, const Formula *f);

/* The same for a monitor that runs on: no piece is part of an obligation that fails as a whole, and
 * no option decides what an automaton is made of. */
GPtrArray *split_into_obligations(Formulas *formulas, const Formula *f);

/* Formulas, the smallest first, whose disjunction has f's language. */
GPtrArray *split_into_cases(Formulas *formulas, const Formula *f);

/* The pieces as arrays of which no two share a signal. */
GPtrArray *independent_groups(const GPtrArray *pieces);

GPtrArray *plainly_safe_ones(const GPtrArray *pieces);

#endif
