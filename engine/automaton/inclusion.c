#include "automaton/inclusion.h"

#include "automaton/cache.h"
#include "automaton/squaring.h"
#include "support/attempt.h"
#include "support/options.h"
#include "support/work.h"

/* Both states of a pair, on a letter that both allow. */
static GuardedStep pair_step(const Automaton *on_now, const Automaton *on_other)
{
    dd_spend((gint64)dd_size(on_now->allowed) * dd_size(on_other->allowed) / NODE_PAIRS_PER_WORK);
    GuardedStep step = guarded_step(exchanged(on_other, on_other->allowed));
    dd_and_with(&step.guard, on_now->allowed);
    for (guint i = 0; i < on_now->bits->len; i++)
        guarded_step_add(&step, state_bit(on_now, i).now, dd_ref(bdd_at(on_now->next, i)));
    for (guint i = 0; i < on_other->bits->len; i++)
        guarded_step_add(&step, state_bit(on_other, i).other,
                         exchanged(on_other, bdd_at(on_other->next, i)));
    return step;
}

/* The pairs (s, t) outside
 *     μX. ∃letter. allowed(s) ∧ (¬allowed(t) ∨ X(next(s), next(t))) */
Bdd inclusion_between(const Automaton *smaller, const Automaton *larger)
{
    Bdd letter_set = smaller->alphabet->letter_set;
    g_auto(GuardedStep) step = pair_step(smaller, larger);
    g_autoptr(Substitution) later = guarded_step_substitution(&step);
    g_auto(Bdd) other_states = exchanged(larger, larger->states);
    g_auto(Bdd) pairs = dd_and(smaller->states, other_states);
    g_auto(Bdd) only_smaller = dd_and_not(smaller->allowed, step.guard);
    g_auto(Bdd) refuted = dd_and_exists(letter_set, only_smaller, other_states);
    g_auto(Bdd) included = dd_and_not(pairs, refuted);
    gint64 start = dd_work();
    for (guint round = 1; refuted != BDD_FALSE; round++) {
        g_auto(Bdd) target = dd_restrict(refuted, pairs);
        g_auto(Bdd) entering = dd_compose(later, target);
        dd_assign(&refuted, dd_and_exists(letter_set, step.guard, entering));
        dd_and_with(&refuted, included);
        if (refuted != BDD_FALSE && is_round_for_squaring(round)) {
            g_auto(Bdd) steps = dd_and(refuted, step.guard);
            g_auto(Bdd) both_states = dd_and(smaller->state_set, larger->other_set);
            g_auto(Bdd) letters = dd_and_exists(both_states, steps, entering);
            g_auto(Bdd) letter = dd_pick(letter_set, letters);
            attempt_bdd(options.squaring_work + dd_work() - start, &refuted,
                        reaching_by_squaring(&step, letter, refuted));
            dd_and_with(&refuted, included);
        }
        dd_and_not_with(&included, refuted);
    }
    return dd_steal(&included);
}

Bdd inclusion(const Automaton *automaton)
{
    AutomatonCache *cache = automaton->cache;
    if (cache->inclusion == BDD_FALSE)
        cache->inclusion = inclusion_between(automaton, automaton);
    return cache->inclusion;
}
