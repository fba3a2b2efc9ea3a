/* Gates for functions that are given as BDDs, with don't-cares. */
#ifndef AIG_BUILDER_H
#define AIG_BUILDER_H

#include "aig/aig.h"
#include "support/bdds.h"

typedef struct Builder Builder;

/* A literal, and its function of the bound variables, which its holder must release. */
typedef struct {
    Lit lit;
    Bdd function;
} Built;

/* Borrows `aig`, and leaves unused gates in it. */
Builder *builder_new(Aig *aig);
void builder_free(Builder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Builder, builder_free)

Aig *builder_graph(const Builder *builder);

/* Lets functions read `variable`. They do without those bound earlier rather than later. */
void builder_bind(Builder *builder, Variable variable, Lit lit);

/* Lets each later function read a signal that many of them may depend on. It borrows the BDD. */
void builder_offer(Builder *builder, Built offer);

/* Adds a small function that is true on `on` and false on `off`, which must not meet. It never
 * takes more than a multiplexer for each node of `on`, and the work is about linear in the BDDs.
 * Its gates cost later functions nothing. */
Built builder_add(Builder *builder, Bdd on, Bdd off);

/* The same, for a caller that does not need the function. */
Lit builder_gates(Builder *builder, Bdd on, Bdd off);

#endif
