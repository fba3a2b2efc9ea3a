/* From gates to BDDs and back. */
#ifndef VERIFY_FUNCTIONS_H
#define VERIFY_FUNCTIONS_H

#include "support/bdds.h"
#include "verify/system.h"

/* A block of `width` variables that is to be taken, and where its first is to be stored. */
typedef struct {
    guint rank;
    int width;
    Variable *first;
} VariableClaim;

/* NO_VARIABLE for each node. */
Variable *no_variables(const Aig *aig);
/* Claims one variable for each input, and `latch_width` for each latch. */
void claim_leaves(GArray *claims, const System *system, int latch_width, Variable *variables);
/* Takes the VariableClaims by rank, and equal ones in their order. */
void take_variables(GArray *claims);

/* The set of the variables of `count` nodes from `first` on, each moved by `offset`. */
Bdd set_of_nodes(const Variable *variables, guint first, guint count, int offset);
/* The cube that gives those nodes these values, or 0 for NULL. */
Bdd cube_of_nodes(const Variable *variables, guint first, guint count, const bool *values);
/* Their values in a cube; 0 where it has none. */
bool *values_in(Bdd cube, const Variable *variables, guint first, guint count);

/* The roots' functions, right inside `care`. Every node that has a variable is that variable. */
BddArray *gate_functions(const Aig *aig, const Variable *variables, const Lit *roots, guint count,
                         Bdd care);

/* A multiplexer for each node of f. `literals` has one for each variable. */
Lit gates_of(Aig *aig, Bdd f, const Lit *literals);

/* The step of a system as a substitution. A latch's function is built when it is first needed. */
typedef struct NextState NextState;
NextState *next_state_new(const Aig *aig, const Variable *variables);
void next_state_free(NextState *next);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NextState, next_state_free)
/* f(next(q, letter)) */
Bdd compose_next(NextState *next, Bdd f);

#endif
