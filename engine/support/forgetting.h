/* Makes a choice read fewer variables. */
#ifndef SUPPORT_FORGETTING_H
#define SUPPORT_FORGETTING_H

#include "support/bdds.h"

/* `*wrong` is over a step and the set `choices`, and leaves some value of those in every step. For
 * each of the Variables in turn, this adds the values that are wrong for either value of it, if one
 * is still left everywhere. Returns the set of those variables. Any that `work` was not enough for
 * stay. */
Bdd forget_needless(Bdd *wrong, Bdd choices, const GArray *variables, gint64 work);

/* The same for a relation of the values that are right. The result has a value for each step that
 * `moves` had one for, and perhaps for more. */
Bdd without_needless(Bdd moves, Bdd choices, const GArray *variables);

#endif
