#include "automaton/region.h"

#include "automaton/squaring.h"
#include "support/attempt.h"
#include "support/options.h"

Bdd holding_for_a_step(const Automaton *automaton, Bdd given, Bdd region)
{
    g_auto(Bdd) chosen = dd_exists(given, automaton->alphabet->letter_set);
    g_auto(Bdd) staying = steps_into(automaton, region);
    g_auto(Bdd) answered = dd_and_exists(chosen, region, staying);
    return dd_forall(given, answered);
}

Bdd holding_for_ever(const Automaton *automaton, Bdd given)
{
    Bdd region = dd_ref(automaton->states);
    for (g_auto(Bdd) before = BDD_FALSE; region != before;) {
        dd_assign(&before, dd_steal(&region));
        region = holding_for_a_step(automaton, given, before);
    }
    return region;
}

/* T(s, t), with s in `other` and t in `now`: t is s, or follows it. */
static Bdd one_step_or_none(const Automaton *automaton)
{
    g_auto(Bdd) staying = same_states(automaton);
    g_auto(Bdd) steps = dd_and(staying, automaton->allowed);
    g_auto(Bdd) moving = successors(automaton, steps);
    return dd_or(moving, staying);
}

/* ∃u. T(s, u) ∧ T(u, t), with u in `after` */
static Bdd squared(const Automaton *automaton, Bdd power)
{
    g_auto(Bdd) first = exchanged_after(automaton, power);
    g_auto(Bdd) reversed = exchanged(automaton, power);
    g_auto(Bdd) from_after = exchanged_after(automaton, reversed);
    g_auto(Bdd) second = exchanged(automaton, from_after);
    g_auto(Bdd) after_set = exchanged_after(automaton, automaton->state_set);
    return dd_and_exists(after_set, first, second);
}

static Bdd image_under(const Automaton *automaton, Bdd power, Bdd states)
{
    g_auto(Bdd) sources = exchanged(automaton, states);
    return dd_and_exists(automaton->other_set, sources, power);
}

/* Adds states that `*reached` leads to, until dd_work() is `end`. Each round goes twice as far. */
static void reach_by_squaring(const Automaton *automaton, gint64 end, Bdd *reached)
{
    g_auto(Bdd) power = BDD_FALSE;
    g_auto(Bdd) before = BDD_FALSE;
    bool has_power = attempt_bdd(end - dd_work(), &power, one_step_or_none(automaton));
    while (has_power && dd_size(power) <= options.most_squaring_nodes) {
        dd_assign(&before, dd_ref(*reached));
        attempt_bdd(end - dd_work(), reached, image_under(automaton, power, before));
        has_power =
            *reached != before && attempt_bdd(end - dd_work(), &power, squared(automaton, power));
    }
}

/* μX. initial ∨ successors(X) */
Automaton *reachable_part(const Automaton *automaton)
{
    g_auto(Bdd) reached = dd_ref(automaton->initial);
    g_auto(Bdd) frontier = dd_ref(reached);
    gint64 start = dd_work();
    for (guint round = 1; frontier != BDD_FALSE; round++) {
        g_auto(Bdd) steps = dd_and(frontier, automaton->allowed);
        dd_assign(&frontier, successors(automaton, steps));
        if (is_round_for_squaring(round) && !dd_leq(frontier, reached))
            reach_by_squaring(automaton,
                              dd_work() + (dd_work() - start) * options.spare_work_percent / 100,
                              &frontier);
        dd_and_not_with(&frontier, reached);
        dd_or_with(&reached, frontier);
    }
    g_auto(Bdd) allowed = dd_and(reached, automaton->allowed);
    return automaton_within(automaton, reached, allowed);
}
