#include "strategy/adoption.h"

#include "automaton/inclusion.h"
#include "support/forgetting.h"
#include "support/options.h"

/* Any state that is equivalent to the belief's will do, so a bit may stay where one agrees. */
Bdd adopted_bits(const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    const Automaton *combined = tracker->arena->combined;
    g_auto(Bdd) adopting = dd_and(positions->entered, tracker->adoptable);
    g_auto(Bdd) sources = with_equivalents(combined, adopting);
    g_auto(Bdd) targets = with_equivalents(combined, tracker->in_sync);
    g_auto(Bdd) pairs = exchanged_after(combined, targets);
    dd_and_with(&pairs, sources);
    g_auto(Bdd) after_set = exchanged_after(combined, combined->state_set);
    Bdd changed = BDD_TRUE;
    for (guint i = 0; i < combined->bits->len; i++) {
        Bdd after = dd_literal(state_bit(combined, i).after, true);
        g_auto(Bdd) agreeing = dd_iff(after, dd_literal(state_bit(combined, i).now, true));
        dd_and_with(&agreeing, pairs);
        g_auto(Bdd) served = dd_exists(after_set, agreeing);
        if (served == sources)
            dd_assign(&pairs, dd_steal(&agreeing));
        else
            dd_and_with(&changed, after);
    }
    return changed;
}

/* Over t', h', q, the inputs, the shield's outputs and the adopted bits: the state s that is
 * remembered next makes a position of the region, and `pairs` relates it to δ(q, i, o'). */
static Bdd remembering(const Strategy *strategy, const Positions *positions, Bdd region, Bdd pairs)
{
    const Automaton *combined = positions->tracker->arena->combined;
    g_autoptr(Substitution) step = strategy_step(strategy, combined);
    g_auto(Bdd) restricted = dd_restrict(region, combined->states);
    g_auto(Bdd) target = register_exchanged(positions->bits, restricted);
    Bdd steps = dd_compose(step, target);
    add_shield_step(step, positions->tracker->arena);
    g_auto(Bdd) related = dd_compose(step, pairs);
    dd_and_with(&steps, related);
    return steps;
}

/* A state that the true one includes is safe, but it may have a higher rank. So a shield that goes
 * by rank leaves the true state only for the design's. */
static Bdd remembering_in_time(const Strategy *strategy, const Positions *positions, Bdd reached)
{
    const Tracker *tracker = positions->tracker;
    const Automaton *combined = tracker->arena->combined;
    if (!goes_by_rank(tracker))
        return remembering(strategy, positions, reached, inclusion(combined));
    g_auto(Bdd) in_sync = with_equivalents(combined, tracker->in_sync);
    dd_and_with(&in_sync, reached);
    g_auto(Bdd) adopting = remembering(strategy, positions, in_sync, inclusion(combined));
    g_auto(Bdd) keeping = remembering(strategy, positions, reached, equivalence(combined));
    return dd_or(adopting, keeping);
}

/* reached ∧ moves ∧ ∃h'. steps ∧ ¬remembering(reached) */
Bdd wrong_states(const Strategy *strategy, const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    g_auto(Bdd) reached = with_equivalents(positions->tracker->arena->combined, positions->reached);
    g_auto(Bdd) staying = remembering_in_time(strategy, positions, reached);
    g_auto(Bdd) leaving = dd_not(staying);
    g_auto(Bdd) steps = dd_and(reached, tracker->steps);
    dd_and_with(&steps, strategy->moves);
    return dd_and_exists(tracker->bits->next_set, steps, leaving);
}

static void forget_among(Bdd set, Bdd choices, gint64 end, Bdd *wrong)
{
    g_autoptr(GArray) variables = dd_support(set);
    dd_unref(forget_needless(wrong, choices, variables, end - dd_work()));
}

/* The design's outputs are forgotten first, since the state mostly follows the shield's. */
void settle_next_states(Strategy *strategy, const Positions *positions, Bdd tracked)
{
    g_auto(Bdd) memory = dd_exists(positions->tracker->bits->now_set, strategy->memory);
    g_auto(Bdd) right = dd_implies(tracked, strategy->next_states);
    g_auto(Bdd) staying =
        remembering(strategy, positions, memory, inclusion(positions->tracker->arena->combined));
    dd_and_with(&right, staying);
    g_auto(Bdd) wrong = dd_and_not(strategy->moves, right);
    gint64 end = dd_work() + options.spare_work;
    forget_among(strategy->alphabet->output_set, strategy->adopted, end, &wrong);
    g_auto(Bdd) read = dd_support_set(wrong);
    g_auto(Bdd) others = dd_exists(strategy->adopted, read);
    forget_among(others, strategy->adopted, end, &wrong);

    dd_assign(&strategy->next_states, dd_not(wrong));
}
