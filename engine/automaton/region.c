#include "automaton/region.h"

#include "automaton/squaring.h"
#include "support/attempt.h"
#include "support/options.h"

static Bdd steps_within(const Automaton *automaton, Bdd region)
{
    /* No allowed step leaves `states`, so what the target says of other codes is free. */
    g_auto(Bdd) target = dd_restrict(region, automaton->states);
    g_auto(Bdd) steps = steps_into(automaton, target);
    return dd_and(region, steps);
}

/* X(q) ∧ ∀i ∃o. allowed(q, i, o) ∧ X(next(q, i, o)) */
Bdd holding_for_a_step(const Automaton *automaton, Bdd region)
{
    g_auto(Bdd) staying = steps_within(automaton, region);
    g_auto(Bdd) answered = dd_exists(automaton->alphabet->output_set, staying);
    return dd_forall(automaton->alphabet->input_set, answered);
}

static Automaton *with_states(const Automaton *automaton, Bdd states, Bdd allowed)
{
    Automaton parts = *automaton;
    parts.states = states;
    parts.allowed = allowed;
    return automaton_new(&parts);
}

/* Adds states that `*reached` leads to, while the budget lasts. With T(s, t) for "t is s, or
 * follows it", each round adds T's image and then doubles its steps:
 *   T(s, t) := ∃u. T(s, u) ∧ T(u, t) */
static void reach_by_squaring(const Automaton *automaton, Bdd *reached)
{
    /* s is in `other`, t in `now` and u in `after`. */
    g_autoptr(Substitution) ending_in_u = substitution_new();
    g_autoptr(Substitution) starting_in_u = substitution_new();
    g_auto(Bdd) u_set = BDD_TRUE;
    for (guint i = automaton->bits->len; i-- > 0;) {
        StateBit bit = state_bit(automaton, i);
        substitution_add(ending_in_u, bit.now, dd_literal(bit.after, true));
        substitution_add(starting_in_u, bit.other, dd_literal(bit.after, true));
        dd_and_with(&u_set, dd_literal(bit.after, true));
    }
    g_auto(Bdd) staying = same_states(automaton);
    g_auto(Bdd) steps = dd_and(staying, automaton->allowed);
    g_auto(Bdd) power = successors(automaton, steps);
    dd_or_with(&power, staying);
    while (dd_size(power) <= options.most_squaring_nodes) {
        g_auto(Bdd) sources = exchanged(automaton, *reached);
        g_auto(Bdd) image = dd_and_exists(automaton->other_set, sources, power);
        if (attempt_is_spent() || image == *reached)
            return;
        dd_assign(reached, dd_steal(&image));
        g_auto(Bdd) first = dd_compose(ending_in_u, power);
        g_auto(Bdd) second = dd_compose(starting_in_u, power);
        dd_assign(&power, dd_and_exists(u_set, first, second));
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
        if (is_round_for_squaring(round) && !dd_leq(frontier, reached)) {
            attempt_begin((dd_work() - start) * options.spare_work_percent / 100);
            reach_by_squaring(automaton, &frontier);
            attempt_end_old();
        }
        dd_and_not_with(&frontier, reached);
        dd_or_with(&reached, frontier);
    }
    g_auto(Bdd) allowed = dd_and(reached, automaton->allowed);
    return with_states(automaton, reached, allowed);
}

/* νX. ∃i ∃o. allowed(q, i, o) ∧ X(next(q, i, o)) */
Automaton *without_dead_ends(const Automaton *automaton)
{
    g_auto(Bdd) alive = dd_ref(automaton->states);
    while (dd_intersects(alive, automaton->initial)) {
        g_auto(Bdd) staying = steps_within(automaton, alive);
        g_auto(Bdd) going_on = dd_exists(automaton->alphabet->letter_set, staying);
        if (going_on == alive)
            return with_states(automaton, alive, staying);
        dd_assign(&alive, dd_steal(&going_on));
    }
    return with_states(automaton, automaton->initial, BDD_FALSE);
}
