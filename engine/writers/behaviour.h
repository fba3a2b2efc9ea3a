/* What a small circuit does, as its least Mealy machine. The i-th input is the BDD variable i. */
#ifndef WRITERS_BEHAVIOUR_H
#define WRITERS_BEHAVIOUR_H

#include "aig/aig.h"
#include "support/bdds.h"

enum {
    MOST_CIRCUIT_STATES = 256, /* before equal ones are merged */
    MOST_NODES = 5000,         /* a set of letters that needs more has no short description */
};

typedef struct {
    BddArray *outputs; /* as functions of the letter */
    BddArray *letters; /* for each state, those that lead to it; none past its end */
} MealyState;

typedef enum {
    WITHIN_LIMITS,
    TOO_MANY_STATES,
    TOO_INTRICATE,
} Excess;

/* The MealyStates, the initial one first; NULL past a limit. It needs a fresh BDD table. */
GPtrArray *circuit_behaviour(const Aig *aig, Excess *excess);

/* dd_and_with(), but from the first excess on every set is empty, and so all loops over sets end.
 */
void narrow_within_limit(Bdd *set, Bdd condition, Excess *excess);

/* The least of `letters`. */
Bdd one_letter(Bdd letters);

#endif
