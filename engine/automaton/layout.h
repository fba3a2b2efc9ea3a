/* A monitor's signals and latches as BDD variables, and its gates as BDDs on demand. */
#ifndef AUTOMATON_LAYOUT_H
#define AUTOMATON_LAYOUT_H

#include "automaton/automaton.h"
#include "monitor/monitor.h"

typedef struct {
    const Monitor *monitor;
    Alphabet *alphabet;
    GArray *order;       /* guint: the nodes that have a variable, in the order of their numbers */
    Variable *variables; /* by node: a signal's `design`, a latch's `now`; else NO_VARIABLE */
    GArray *nodes;       /* guint, by Variable: the converse; else 0 */
    GArray *bits;        /* StateBit, for each latch */
    /* By node: the functions that are kept, which are the variables and the latches' next values,
     * once made; else NO_BDD. */
    Bdd *functions;
} Layout;

/* Borrows the monitor. */
Layout *layout_new(const Monitor *monitor);
void layout_free(Layout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Layout, layout_free)

/* The nodes (guint) of the signals and latches, in the order that sifting has left. */
GArray *layout_present_order(const Layout *layout);

#endif
