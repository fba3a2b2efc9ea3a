/* A shield's behaviour as a state diagram: where it copies the design, and how it corrects it. */
#ifndef WRITERS_DIAGRAM_H
#define WRITERS_DIAGRAM_H

#include "aig/aig.h"

/* More than this nobody can read. */
enum {
    MOST_DIAGRAM_STATES = 32,
    MOST_DIAGRAM_CASES = 400,
};

/* A conjunction of the circuit's inputs, as a GArray of their Lits. */
typedef GArray Term;

/* On the letters of `condition`, the outputs named in `correction` get those values and the rest
 * are copied. Cases that overlap agree. */
typedef struct {
    guint from, to;
    Term *condition;
    Term *correction; /* empty where the shield copies everything */
} EdgeCase;

/* The Cases of the least machine that behaves so, from state 0. Those of one edge are together, the
 * corrections last. NULL, and the cause, when it would be too large or the circuit is no shield.
 * Alarms are left out. It needs an open BDD table. */
GArray *shield_diagram(const Aig *shield, char **refusal);

#endif
