#include "automaton/region.h"

static Bdd steps_within(const Automaton *automaton, Bdd region)
{
    /* No allowed step leaves `states`, so what the target says of other codes is free. */
    g_auto(Bdd) target = dd_restrict(region, automaton->states);
    g_auto(Bdd) steps = steps_into(automaton, target);
    return dd_and(region, steps);
}

Bdd holding_for_a_step(const Automaton *automaton, Bdd region)
{
    g_auto(Bdd) staying = steps_within(automaton, region);
    g_auto(Bdd) answered = dd_exists(automaton->alphabet->output_set, staying);
    return dd_forall(automaton->alphabet->input_set, answered);
}

static Bdd going_on_for_a_step(const Automaton *automaton, Bdd region)
{
    g_auto(Bdd) staying = steps_within(automaton, region);
    return dd_exists(automaton->alphabet->letter_set, staying);
}

/* Stops early once the initial state is outside it. */
static Bdd greatest_region(const Automaton *automaton, Bdd (*shrink)(const Automaton *, Bdd))
{
    g_auto(Bdd) region = dd_ref(automaton->states);
    for (;;) {
        g_auto(Bdd) smaller = shrink(automaton, region);
        if (smaller == region || !dd_intersects(smaller, automaton->initial))
            return dd_steal(&smaller);
        dd_assign(&region, dd_steal(&smaller));
    }
}

Bdd reachable_states(const Automaton *automaton, const GPtrArray *guards, Patience patience)
{
    g_auto(Bdd) reached = dd_ref(automaton->initial);
    g_auto(Bdd) frontier = dd_ref(automaton->initial);
    double count = 0;
    while (frontier != BDD_FALSE) {
        count += patience.states > 0 ? dd_sat_count(automaton->state_set, frontier) : 0;
        if (count > patience.states || (patience.nodes > 0 && dd_size(reached) > patience.nodes))
            return BDD_FALSE;
        g_auto(Bdd) steps = dd_and(frontier, automaton->allowed);
        for (guint i = 0; guards && i < guards->len; i++)
            dd_and_with(&steps, ((const Automaton *)guards->pdata[i])->allowed);
        dd_assign(&frontier, successors(automaton, steps));
        dd_and_not_with(&frontier, reached);
        dd_or_with(&reached, frontier);
    }
    return dd_steal(&reached);
}

static Automaton *with_states(const Automaton *automaton, Bdd states, Bdd allowed)
{
    Automaton parts = *automaton;
    parts.states = states;
    parts.allowed = allowed;
    return automaton_new(&parts);
}

Automaton *cut_down_to(const Automaton *automaton, Bdd region)
{
    g_auto(Bdd) allowed = steps_within(automaton, region);
    return with_states(automaton, region, allowed);
}

Automaton *winning_part(Automaton *automaton, bool is_all_reachable)
{
    g_auto(Bdd) winning = greatest_region(automaton, holding_for_a_step);
    if (!dd_intersects(winning, automaton->initial))
        return NULL;
    if (is_all_reachable && winning == automaton->states)
        return automaton_ref(automaton);
    g_autoptr(Automaton) safe = cut_down_to(automaton, winning);
    g_auto(Bdd) reachable = reachable_states(safe, NULL, (Patience){0});
    g_auto(Bdd) allowed = dd_and(reachable, safe->allowed);
    return with_states(automaton, reachable, allowed);
}

Automaton *without_dead_ends(const Automaton *automaton)
{
    g_auto(Bdd) alive = greatest_region(automaton, going_on_for_a_step);
    if (dd_intersects(alive, automaton->initial))
        return cut_down_to(automaton, alive);
    return with_states(automaton, automaton->initial, BDD_FALSE);
}
