/* Sums of products over at most 64 variables. */
#ifndef AIG_COVER_H
#define AIG_COVER_H

#include "aig/aig.h"
#include "support/bdds.h"

enum {
    COVER_VARIABLES = 64
};

/* Bit i stands for the i-th variable. */
typedef struct {
    guint64 positive, negative;
} Product;

/* Products that hold all of `on` and nothing of `off`, none with a literal or itself to spare;
 * NULL if that takes more than `limit`, or the budget is spent. `variables` holds both supports,
 * from the top. The sum is assigned to `function`. */
GArray *irredundant_cover(Bdd on, Bdd off, const GArray *variables, guint limit, Bdd *function);

/* Adds a factored form of `cover`, whose i-th variable is `leaves[i]`. */
Lit aig_factor(Aig *aig, const GArray *cover, const Lit *leaves);

#endif
