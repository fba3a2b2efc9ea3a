/* The proofs that there is no k, and the search for a small one. */
#ifndef GAME_REFUTATION_H
#define GAME_REFUTATION_H

#include "game/decision.h"
#include "game/release.h"
#include "game/witness.h"

/* Exactly one of them is there. */
typedef struct {
    Decision *decision; /* the whole game, which is lost */
    Release *release;
    Witness *witness;
} Refutation;

/* Takes the proof. NULL if there is none. */
Refutation *refutation_new(Refutation proof);
void refutation_free(Refutation *refutation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Refutation, refutation_free)

/* What has been tried so far. It starts as {0}. */
typedef struct {
    Freedom *freedom; /* NULL until there has been work enough for it */
    guint runs;       /* that have been searched for a release */
    guint turns;      /* of the excerpts */
    guint64 finished; /* a bit for each excerpt that has been played to its end */
} SmallSearch;

void small_search_clear(SmallSearch *search);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SmallSearch, small_search_clear)

/* Tries further runs and excerpts for about that much work. NULL if none of them is a proof. The
 * specification must have no valid properties; its states need not be the reachable ones. */
Refutation *find_small_refutation(SmallSearch *search, const Specification *specification,
                                  Promise promise, gint64 work);

/* Then more work would find nothing. */
bool is_exhausted(const SmallSearch *search);

#endif
