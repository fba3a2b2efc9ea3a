/* Breadth-first search through the circuit and the monitors together. */
#ifndef VERIFY_SEARCH_H
#define VERIFY_SEARCH_H

#include "support/rules.h"
#include "verify/beliefs.h"
#include "verify/circuit_steps.h"

/* The explicit part of a position. */
typedef struct {
    Belief *belief; /* NULL for fail-safe, and for a best-effort shield */
    int recovery;   /* the steps left, with 1 as 0 since the two behave alike */
} Phase;

/* The positions of one monitor state that were first met after `depth` steps. */
typedef struct {
    Phase monitor;
    Bdd positions;
    guint depth;
} Front;

typedef struct {
    Model *model;
    CircuitSteps *circuit;
    Beliefs *beliefs;
    Rules rules;
    int k;
    GArray *fronts; /* Front, by depth */
    GHashTable *visits;
} Search;

typedef enum {
    FAULT_NONE,
    FAULT_UNSAFE,    /* rule 4 */
    FAULT_DEVIATION, /* rule 5 */
    FAULT_NEEDLESS,  /* a best-effort shield changed an output that was safe */
} FaultKind;

typedef struct {
    FaultKind kind;
    guint front;
    Bdd steps; /* the faulty ones, over the letter and whatever part of a position they need */
} Fault;

Search *search_new(const Aig *wired, const Specification *specification, Rules rules, int k);
void search_free(Search *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Search, search_free)

/* One of the earliest faults, whose steps the caller owns. */
Fault search_for_fault(Search *search);

/* The steps of recovery left after a step, or ENTERS_FAIL_SAFE. */
enum {
    ENTERS_FAIL_SAFE = -1
};
int recovery_after(const Search *search, Phase monitor, bool is_violation);

#endif
