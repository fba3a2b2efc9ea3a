/* Walking a BDD in step with a list of variables. */
#ifndef AIG_BRANCH_H
#define AIG_BRANCH_H

#include "support/bdds.h"

/* f with `variable` fixed, where f reads none above it. Borrowed from f. */
static inline Bdd branch_on(Bdd f, Variable variable, bool value)
{
    if (is_constant(f) || top_variable(f) != variable)
        return f;
    return value ? high_branch(f) : low_branch(f);
}

#endif
