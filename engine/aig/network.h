/* A graph without latches that is changed in place, one gate at a time: the focus. */
#ifndef AIG_NETWORK_H
#define AIG_NETWORK_H

#include "aig/aig.h"
#include "support/options.h"
#include "support/work.h"

/* Nodes are numbered as in an Aig, except that a gate may take any free number. */
typedef struct {
    guint first_gate, capacity;
    Gate *gates;    /* by node */
    guint *readers; /* by node: how many gates and outputs; 0 for a free number */
    Lit *outputs;
    guint output_count;
    guint *inputs; /* those that new gates may read */
    guint input_count;
    guint *order; /* `size` gates, each after those that it reads; then the free numbers */
    guint size;
    guint focus;  /* an index into `order`: later gates depend on that one, earlier ones do not */
    bool *marks;  /* scratch, by node */
    guint *spare; /* scratch, for a list of nodes */
    gint64 work;  /* counted by all users of the network, in simulated words */
} Network;

/* `logic` must have no unused gates. New gates may not read an input that nothing reads now,
 * such as a latch that has lost its next value. */
Network *network_new(const Aig *logic);
void network_free(Network *network);
Aig *network_logic(const Network *network);

void network_focus(Network *network, guint gate);
/* Adds a gate just before the focus. There must be a free number. */
Lit network_add(Network *network, Lit a, Lit b);
/* Lets the focus's readers read `lit`, which does not depend on it. */
void network_replace(Network *network, Lit lit);
/* Frees the gates that nothing reads. */
void network_sweep(Network *network);

static inline guint focused_gate(const Network *network)
{
    return network->order[network->focus];
}

#endif
