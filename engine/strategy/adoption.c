#include "strategy/adoption.h"

#include "automaton/inclusion.h"
#include "support/attempt.h"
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
 * remembered next makes a position of the region, and δ(q, i, o') includes it. */
static Bdd remembering(const Strategy *strategy, const Positions *positions, Bdd region)
{
    const Automaton *combined = positions->tracker->arena->combined;
    g_autoptr(Substitution) step = strategy_step(strategy, combined);
    g_auto(Bdd) restricted = dd_restrict(region, combined->states);
    g_auto(Bdd) target = register_exchanged(positions->bits, restricted);
    Bdd steps = dd_compose(step, target);
    add_shield_step(step, positions->tracker->arena);
    g_auto(Bdd) included = dd_compose(step, inclusion(combined));
    dd_and_with(&steps, included);
    return steps;
}

/* reached ∧ moves ∧ ∃h'. steps ∧ ¬remembering(reached) */
Bdd wrong_states(const Strategy *strategy, const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    g_auto(Bdd) reached = with_equivalents(positions->tracker->arena->combined, positions->reached);
    g_auto(Bdd) staying = remembering(strategy, positions, reached);
    g_auto(Bdd) leaving = dd_not(staying);
    g_auto(Bdd) steps = dd_and(reached, tracker->steps);
    dd_and_with(&steps, strategy->moves);
    return dd_and_exists(tracker->bits->next_set, steps, leaving);
}

/* Whether a value of `choices` is still left everywhere once `wrong` is blind to a set of
 * variables. */
static bool can_do_without(Bdd set, Bdd choices, Bdd wrong)
{
    g_auto(Bdd) blind = dd_exists(set, wrong);
    g_auto(Bdd) stuck = dd_forall(choices, blind);
    return stuck == BDD_FALSE;
}

/* Makes `*wrong` blind to each of the variables that it can do without, until dd_work() is `end`.
 */
static void forget_needless(const Variable *variables, guint count, Bdd choices, gint64 end,
                            Bdd *wrong)
{
    g_auto(Bdd) set = dd_set(variables, count);
    Decided is_needless = attempt_decision(end - dd_work(), can_do_without(set, choices, *wrong));
    if (is_needless == DECIDED_YES) {
        dd_assign(wrong, dd_exists(set, *wrong));
    } else if (is_needless == DECIDED_NO && count > 1) {
        forget_needless(variables, count / 2, choices, end, wrong);
        forget_needless(variables + count / 2, count - count / 2, choices, end, wrong);
    }
}

static void forget_among(Bdd set, Bdd choices, gint64 end, Bdd *wrong)
{
    g_autoptr(GArray) variables = dd_support(set);
    forget_needless((const Variable *)variables->data, variables->len, choices, end, wrong);
}

/* The design's outputs are forgotten first, since the state mostly follows the shield's. */
void settle_next_states(Strategy *strategy, const Positions *positions, Bdd tracked)
{
    g_auto(Bdd) memory = dd_exists(positions->tracker->bits->now_set, strategy->memory);
    g_auto(Bdd) right = dd_implies(tracked, strategy->next_states);
    g_auto(Bdd) staying = remembering(strategy, positions, memory);
    dd_and_with(&right, staying);
    g_auto(Bdd) wrong = dd_and_not(strategy->moves, right);
    gint64 end = dd_work() + options.spare_work;
    forget_among(strategy->alphabet->output_set, strategy->adopted, end, &wrong);
    g_auto(Bdd) read = dd_support_set(wrong);
    g_auto(Bdd) others = dd_exists(strategy->adopted, read);
    forget_among(others, strategy->adopted, end, &wrong);

    dd_assign(&strategy->next_states, dd_not(wrong));
}
