/* What a small circuit does, as its least Mealy machine. */
#ifndef WRITERS_BEHAVIOUR_H
#define WRITERS_BEHAVIOUR_H

#include "aig/aig.h"
#include "graph/graph.h"

enum {
    CIRCUIT_STATE_BITS = 8,
    MOST_CIRCUIT_STATES = 1 << CIRCUIT_STATE_BITS, /* before equal ones are merged */
};

typedef struct {
    Variable first_input; /* the others follow it */
    Bdd input_set;
    Graph *graph;       /* deterministic and complete, from state 0 */
    GPtrArray *outputs; /* for each state, a BddArray: each output as a function of the letter */
} Behaviour;

/* Of the circuit with these `outputs` (Lit) alone. NULL past MOST_CIRCUIT_STATES, which
 * *has_many_states tells, or past options.drawing_work. */
Behaviour *circuit_behaviour(const Aig *aig, const GArray *outputs, bool *has_many_states);
void behaviour_free(Behaviour *behaviour);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Behaviour, behaviour_free)

#endif
