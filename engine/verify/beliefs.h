/* What the design may mean, and how each letter changes it: steps 2 and 3 of the game.
 *
 * All beliefs of one state are handled at once, with that state as the variables r of a position.
 * A larger belief is an object of its own. A case is a letter, with r where it is in use. */
#ifndef VERIFY_BELIEFS_H
#define VERIFY_BELIEFS_H

#include "verify/model.h"

typedef struct {
    Bdd single;  /* the cases that end in one state, with that state a step later */
    Bdd several; /* the cases that end in more */
    Bdd targets; /* the cases, with each state that they end in a step later */
} BeliefUpdate;

typedef struct {
    guint number;
    Bdd steps;               /* R's from its states: over a case, and the state a step later */
    Bdd correct;             /* the cases that are no violation */
    Bdd states;              /* over R a step later; BDD_TRUE for the beliefs of one state */
    BeliefUpdate updates[2]; /* in those cases, and in the others over the inputs alone */
    bool has_update[2];
} KnownBelief;

/* Its BDDs go with the model's table. */
typedef struct KnownBeliefs KnownBeliefs;

KnownBeliefs *known_beliefs_new(const Model *model, bool resume_all);
void known_beliefs_free(KnownBeliefs *beliefs);

/* All that follows is borrowed. `states` are two or more. */
KnownBelief *belief_of_one_state(KnownBeliefs *beliefs);
KnownBelief *belief_of_states(KnownBeliefs *beliefs, Bdd states);

const BeliefUpdate *belief_update(KnownBeliefs *beliefs, KnownBelief *belief, bool is_violation);

/* The cases that end in exactly these states. */
Bdd update_cases(KnownBeliefs *beliefs, const BeliefUpdate *update, Bdd states);

#endif
