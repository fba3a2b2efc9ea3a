/* A circuit while it is optimised, with the freedom that the optimiser has. */
#ifndef AIG_DRAFT_H
#define AIG_DRAFT_H

#include "aig/aig.h"
#include "aig/cost.h"
#include "aig/random.h"

/* Its first two graphs have no latches. The circuit's latches, which start at 0, are the last
 * inputs of `logic`, and their next values are its last outputs. */
typedef struct {
    Aig *logic;
    /* On the same inputs, with one output. That is true in every step that the circuit can take,
     * and elsewhere the logic may do anything. */
    Aig *care;
    Aig *circuit;  /* the logic with real latches, and with names; it is only there to be read */
    bool is_fresh; /* no pass has run yet, so even a latch that nothing reads has its next value */
    guint idle_rounds; /* whole rounds of passes since the last that gained */
    Random random;
} Draft;

/* `care` is a literal of the circuit, whose latches start at 0. */
Draft *draft_new(const Aig *circuit, Lit care);
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

/* Takes other logic for the same job. A latch that no output depends on loses its next value. */
void draft_replace(Draft *draft, Aig *logic);

/* These two leave out the latches and gates that no output depends on. */
Cost draft_cost(const Draft *draft);
Aig *draft_circuit(const Draft *draft);

#endif
