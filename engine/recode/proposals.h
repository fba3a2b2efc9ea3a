/* The codes that are worth trying for a strategy's states, the most promising first. */
#ifndef RECODE_PROPOSALS_H
#define RECODE_PROPOSALS_H

#include "recode/encoding.h"

typedef struct Proposals Proposals;

/* Borrows the classes. */
Proposals *proposals_new(const Classes *classes);
void proposals_free(Proposals *proposals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Proposals, proposals_free)

/* The first proposals are guesses from the shape of the automaton. The others are random. */
bool has_guesses(const Proposals *proposals);

/* An encoding that was not proposed before, which the proposals own; NULL if none is found. A
 * random one is a variation of `best`, unless that is NULL. */
const Encoding *propose(Proposals *proposals, const Encoding *best);

#endif
