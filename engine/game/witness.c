#include "game/witness.h"

#include "game/predecessors.h"
#include "support/attempt.h"
#include "support/options.h"

/* μY. covering ∨ steer(proper, Y) */
static Bdd settling_positions(const Beliefs *beliefs)
{
    Bdd settling = dd_ref(beliefs->covering);
    g_auto(Bdd) open = dd_and(beliefs->found, beliefs->arena->combined->states);
    g_auto(Bdd) gained = dd_ref(settling);
    do {
        dd_and_not_with(&open, gained);
        dd_assign(&gained, steer(beliefs, open, beliefs->proper, settling));
        dd_or_with(&settling, gained);
    } while (gained != BDD_FALSE);
    return settling;
}

/* Before the first violation the shield copies, so it is in the design's state. */
static Bdd fatal_violations(const Beliefs *beliefs, Bdd common, Bdd settling)
{
    Bdd fatal = beliefs_of_states(beliefs);
    dd_and_with(&fatal, common);
    dd_and_with(&fatal, beliefs->violating);
    dd_and_not_with(&fatal, beliefs->arena->combined->allowed);
    g_auto(Bdd) answered = answerable(beliefs, settling);
    dd_and_not_with(&fatal, answered);
    return fatal;
}

static Witness *witness_in_excerpt(const Automaton *whole, Promise promise, guint number)
{
    g_autoptr(Witness) witness = g_new0(Witness, 1);
    witness->excerpt = excerpt_new(whole, number);
    witness->arena = arena_new(witness->excerpt->specification, promise);
    witness->beliefs = beliefs_new(witness->arena);
    beliefs_explore(witness->beliefs);
    while (witness->beliefs->unexplored != BDD_FALSE)
        beliefs_explore_proper(witness->beliefs);
    witness->settling = settling_positions(witness->beliefs);
    witness->fatal =
        fatal_violations(witness->beliefs, witness->excerpt->common, witness->settling);
    return witness->fatal != BDD_FALSE ? g_steal_pointer(&witness) : NULL;
}

/* Each excerpt is tried once before any is tried again. One that is not finished has had at least
 * half of the work, so little is done twice. */
Witness *find_witness(WitnessSearch *search, const Specification *specification, Promise promise,
                      gint64 work)
{
    g_assert(specification->combined == specification->critical);
    gint64 share = work / 2;
    gint64 end = dd_work() + share;
    bool was_sifting = dd_sift(false);
    Witness *witness = NULL;
    while (!witness && !is_exhausted(search) && dd_work() <= end && !attempt_is_spent()) {
        guint number = search->turns++ % (guint)options.excerpts;
        guint64 bit = G_GUINT64_CONSTANT(1) << number;
        if (search->finished & bit)
            continue;
        gint64 start = dd_work();
        witness = attempt(share, witness_free,
                          witness_in_excerpt(specification->combined, promise, number));
        if (dd_work() - start <= share)
            search->finished |= bit;
    }
    dd_sift(was_sifting);
    return witness;
}

bool is_exhausted(const WitnessSearch *search)
{
    return search->finished == (G_GUINT64_CONSTANT(1) << options.excerpts) - 1;
}

void witness_free(Witness *witness)
{
    dd_unref(witness->settling);
    dd_unref(witness->fatal);
    beliefs_free(witness->beliefs);
    arena_free(witness->arena);
    excerpt_free(witness->excerpt);
    g_free(witness);
}
