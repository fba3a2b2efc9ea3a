/* Sixty-four random runs of a system at once, and the nodes that agree in all of them. */
#ifndef VERIFY_LANES_H
#define VERIFY_LANES_H

#include "aig/random.h"
#include "aig/sat.h"
#include "verify/system.h"

typedef struct {
    const Aig *aig;
    guint64 *values; /* for each node, with a bit for each lane */
    Random random;
    /* For each node, the literal of the earliest that has always agreed with it; at first
     * LIT_FALSE. */
    Lit *leaders;
} Lanes;

/* In the initial state. */
Lanes *lanes_new(const Aig *aig);
void lanes_free(Lanes *lanes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lanes, lanes_free)

static inline guint64 lanes_value(const Lanes *lanes, Lit lit)
{
    return lanes->values[lit_node(lit)] ^ (lit_is_negated(lit) ? G_MAXUINT64 : 0);
}

/* Gives the gates their values. */
void lanes_evaluate(Lanes *lanes);
/* A step of a miter on random inputs. A lane stands still where its trace would not count on. */
void lanes_step(Lanes *lanes);
/* Parts the nodes in [first, end) that differ from their leaders now; returns whether any did. */
bool lanes_refine(Lanes *lanes, guint first, guint end);

#endif
