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

/* Each run is tried once. */
static Release *try_runs(SmallSearch *search, gint64 work)
{
    gint64 end = dd_work() + work;
    Release *release = NULL;
    while (!release && search->freedom && search->runs < options.excerpts && dd_work() <= end &&
           !attempt_is_spent())
        release = attempt(work, release_free, find_release(search->freedom, search->runs++));
    return release;
}

/* A state in which nothing more is owed shows nothing about the obligations. Where the free states
 * are not known, those will do in which every allowed letter breaks an assumption. */
static Witness *try_excerpt(const Freedom *freedom, const Automaton *whole, Promise promise,
                            guint number)
{
    g_auto(Bdd) avoided =
        dd_forall_implies(whole->alphabet->letter_set, whole->allowed, whole->excused);
    dd_or_with(&avoided, freedom ? race_at(freedom, 0).freed : BDD_FALSE);
    return witness_in(excerpt_new(whole, avoided, number), promise);
}

static bool has_excerpts_left(const SmallSearch *search)
{
    return search->finished != (G_GUINT64_CONSTANT(1) << options.excerpts) - 1;
}

/* Each excerpt is tried once before any is tried again. One that is not finished has had at least
 * half of the work, so little is done twice. */
static Witness *try_excerpts(SmallSearch *search, const Automaton *whole, Promise promise,
                             gint64 share)
{
    gint64 end = dd_work() + share;
    Witness *witness = NULL;
    while (!witness && has_excerpts_left(search) && dd_work() <= end && !attempt_is_spent()) {
        guint number = search->turns++ % (guint)options.excerpts;
        guint64 bit = G_GUINT64_CONSTANT(1) << number;
        if (search->finished & bit)
            continue;
        gint64 start = dd_work();
        witness =
            attempt(share, witness_free, try_excerpt(search->freedom, whole, promise, number));
        if (dd_work() - start <= share)
            search->finished |= bit;
    }
    return witness;
}

Refutation *find_small_refutation(SmallSearch *search, const Specification *specification,
                                  Promise promise, gint64 work)
{
    g_assert(specification->combined == specification->critical);
    bool was_sifting = dd_sift(false);
    if (!search->freedom)
        search->freedom = attempt(work / 2, freedom_unref, freedom_new(specification->combined));
    Refutation proof = {.release = try_runs(search, work / 2)};
    if (!proof.release)
        proof.witness = try_excerpts(search, specification->combined, promise, work / 2);
    dd_sift(was_sifting);
    return refutation_new(proof);
}

bool is_exhausted(const SmallSearch *search)
{
    return !has_excerpts_left(search) && (!search->freedom || search->runs == options.excerpts);
}
