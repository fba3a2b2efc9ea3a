/* Which states of R allow more than which. */
#ifndef VERIFY_SIMULATION_H
#define VERIFY_SIMULATION_H

#include "verify/model.h"

/* Relations between a state, in the variables AFTER, and its rival, in the SPARE ones. */
typedef struct {
    Bdd stands_for; /* they allow the same traces, and the state is the first that does */
    Bdd is_below;   /* the rival allows all that the state does, and more */
} StateOrder;

/* On `states`, which are over NOW, and which no step inside Wr leaves. */
StateOrder order_states(const Model *model, Bdd states);

/* The rival is the state itself. */
Bdd is_same_state(const Model *model);

#endif
