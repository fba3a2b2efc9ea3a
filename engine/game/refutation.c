#include "game/refutation.h"

#include "support/attempt.h"
#include "support/options.h"

Refutation *refutation_new(Refutation proof)
{
    return proof.decision || proof.release || proof.witness ? g_memdup2(&proof, sizeof proof)
                                                            : NULL;
}

void refutation_free(Refutation *refutation)
{
    g_clear_pointer(&refutation->decision, decision_free);
    g_clear_pointer(&refutation->release, release_free);
    g_clear_pointer(&refutation->witness, witness_free);
    g_free(refutation);
}

void small_search_clear(SmallSearch *search)
{
    g_clear_pointer(&search->freedom, freedom_unref);
}

/* A state in which nothing more is owed shows nothing about the obligations. Where the free states
 * are not known, those will do in which every allowed letter breaks an assumption. */
static Refutation *try_turn(Freedom *freedom, const Automaton *whole, Promise promise, guint number)
{
    Refutation proof = {.release = freedom ? find_release(freedom, number) : NULL};
    if (proof.release)
        return refutation_new(proof);
    g_auto(Bdd) avoided =
        dd_forall_implies(whole->alphabet->letter_set, whole->allowed, whole->excused);
    dd_or_with(&avoided, freedom ? freedom->free : BDD_FALSE);
    proof.witness = witness_in(excerpt_new(whole, avoided, number), promise);
    return refutation_new(proof);
}

/* Each number is tried once before any is tried again. One that is not finished has had at least
 * half of the work, so little is done twice. */
Refutation *find_small_refutation(SmallSearch *search, const Specification *specification,
                                  Promise promise, gint64 work)
{
    g_assert(specification->combined == specification->critical);
    gint64 share = work / 2;
    bool was_sifting = dd_sift(false);
    if (!search->freedom)
        search->freedom = attempt(share, freedom_unref, freedom_new(specification->combined));
    gint64 end = dd_work() + share;
    Refutation *proof = NULL;
    while (!proof && !is_exhausted(search) && dd_work() <= end && !attempt_is_spent()) {
        guint number = search->turns++ % (guint)options.excerpts;
        guint64 bit = G_GUINT64_CONSTANT(1) << number;
        if (search->finished & bit)
            continue;
        gint64 start = dd_work();
        proof = attempt(share, refutation_free,
                        try_turn(search->freedom, specification->combined, promise, number));
        if (dd_work() - start <= share)
            search->finished |= bit;
    }
    dd_sift(was_sifting);
    return proof;
}

bool is_exhausted(const SmallSearch *search)
{
    return search->finished == (G_GUINT64_CONSTANT(1) << options.excerpts) - 1;
}
