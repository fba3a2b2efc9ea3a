/* A graph without latches that is changed in place, with every node's values in some patterns. */
#ifndef AIG_NETWORK_H
#define AIG_NETWORK_H

#include "aig/aig.h"
#include "aig/patterns.h"

/* Nodes are numbered as in an Aig, except that a gate may take any free number. */
typedef struct {
    const Patterns *patterns;
    guint first_gate, capacity;
    Gate *gates;    /* by node */
    guint *readers; /* by node: how many gates and outputs; 0 for a free number */
    Lit *outputs;
    guint *order; /* `size` gates, each after those that it reads; then the free numbers */
    guint size;
    guint focus;  /* an index into `order`: later gates depend on that one, earlier ones do not */
    Word *rows;   /* by node */
    Word *trials; /* by node: the values if the focus were negated */
    bool *marks;  /* by node; all false between calls */
    guint *spare; /* room for a list of nodes */
    Word *answer; /* room for a word of each output */
    gint64 work;  /* grows by about one for each word that is read */
} Network;

/* `logic` must have no unused gates. Borrows the patterns. */
Network *network_new(const Aig *logic, const Patterns *patterns);
void network_free(Network *network);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Network, network_free)

Aig *network_logic(const Network *network);

/* Simulates one word again, after its patterns have changed. */
void network_refresh(Network *network, guint word);

/* Makes `gate` the focus, and sets `care` to the patterns in which it must keep its value. */
void network_focus(Network *network, guint gate, Word *care);

/* Adds a gate just before the focus. There must be a free number. */
Lit network_add(Network *network, Lit a, Lit b);
/* Lets the focus's readers read `lit`, which does not depend on it. */
void network_replace(Network *network, Lit lit);
/* Frees the gates that nothing reads. */
void network_sweep(Network *network);

static inline Word *network_row(const Network *network, guint node)
{
    return network->rows + (gsize)node * network->patterns->words;
}

/* What turns a node's values into those of `lit`, by exclusive or. */
static inline Word lit_flip(Lit lit)
{
    return -(Word)(lit & 1U);
}

#endif
