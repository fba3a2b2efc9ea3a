/* Walking a BDD in step with a list of variables. */
#ifndef AIG_BRANCH_H
#define AIG_BRANCH_H

#include "support/bdds.h"

/* f with `variable` fixed, where f reads none above it. Borrowed from f. */
static inline Bdd branch_on(Bdd f, Variable variable, bool value)
{
    if (dd_is_constant(f) || dd_top(f) != variable)
        return f;
    return value ? dd_high(f) : dd_low(f);
}

/* The highest variable of two functions, neither of them constant. */
static inline Variable top_of_both(Bdd f, Bdd g)
{
    return dd_level(dd_top(f)) < dd_level(dd_top(g)) ? dd_top(f) : dd_top(g);
}

#endif
