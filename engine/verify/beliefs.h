/* What the design may mean, and how each letter changes it: steps 2 and 3 of the game.
 *
 * All beliefs of one state are handled at once, with that state as the variables r of a position.
 * A larger belief is an object of its own. A case is a letter, with r where it is in use. */
#ifndef VERIFY_BELIEFS_H
#define VERIFY_BELIEFS_H

#include "verify/model.h"

typedef struct {
    Bdd single;         /* the cases that end in one state, with that state a step later */
    Bdd several;        /* the cases that end in more */
    Bdd targets;        /* the cases, with each state that they end in a step later */
    GHashTable *guards; /* the answers of update_cases() so far */
} Update;

typedef struct {
    guint number;
    Bdd states;       /* over R a step later; BDD_TRUE for the beliefs of one state */
    Bdd correct;      /* the cases that are no violation */
    Update *followed; /* in those cases */
    Update *meant;    /* in the others, over the inputs alone */
} Belief;

typedef struct Beliefs Beliefs;

Beliefs *beliefs_new(const Model *model, bool resume_all);
void beliefs_free(Beliefs *beliefs);

/* These are borrowed. `states` are two or more. */
Belief *belief_of_one_state(Beliefs *beliefs);
Belief *belief_of_states(Beliefs *beliefs, Bdd states);

Update *belief_update(Beliefs *beliefs, Belief *belief, bool is_violation);

/* The cases that end in exactly these states; borrowed. */
Bdd update_cases(const Beliefs *beliefs, Update *update, Bdd states);

#endif
