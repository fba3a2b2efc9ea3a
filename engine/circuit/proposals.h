/* The codes that are worth trying for one strategy's state, the most promising first. */
#ifndef CIRCUIT_PROPOSALS_H
#define CIRCUIT_PROPOSALS_H

#include "circuit/encoding.h"

typedef struct Proposals Proposals;

/* Borrows the strategy. */
Proposals *proposals_new(const Strategy *strategy);
void proposals_free(Proposals *proposals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Proposals, proposals_free)

/* The latches that suffice for a strategy without a mode; G_MAXUINT where that is not known. */
guint proposals_least_latches(const Proposals *proposals);

/* A machine that was not proposed before, or NULL if none is found. `*encoding` becomes its
 * encoding, which the proposals own, or NULL if it keeps the automaton's bits. Later proposals are
 * variations of `best`, an earlier one or NULL. */
Machine *propose(Proposals *proposals, const Encoding *best, const Encoding **encoding);

#endif
