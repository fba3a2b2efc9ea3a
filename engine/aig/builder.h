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

/* Borrows `aig`, and leaves unused gates in it. No function may read `spare`. */
Builder *builder_new(Aig *aig, Variable spare);
void builder_free(Builder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Builder, builder_free)

/* Lets functions read `variable`. They do without those bound earlier rather than later. */
void builder_bind(Builder *builder, Variable variable, Lit lit);

/* Adds a small function that is true on `on` and false on `off`. It may read one of the `offers`:
 * signals that later functions are likely to share. It never takes more than a multiplexer for
 * each node of `on`, and the work is about linear in the BDDs. Sifting must be off. */
Built builder_add(Builder *builder, Bdd on, Bdd off, const Built *offers, guint offer_count);

/* Adds functions for `count` unknowns that satisfy `relation` wherever some values do. Each is what
 * `lits` has for it, unless those above it leave no such solution; it is left there. The gates are
 * about linear in the BDD. Sifting must be off. */
void builder_solve(Builder *builder, Bdd relation, const Variable *unknowns, Lit *lits,
                   guint count);

/* Says that `lit` will be used, so that its gates cost later functions nothing. */
void builder_keep(Builder *builder, Lit lit);
guint builder_kept_gates(const Builder *builder);

#endif
