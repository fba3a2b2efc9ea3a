#include "automaton/region.h"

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

/* μX. initial ∨ successors(X) */
Automaton *reachable_part(const Automaton *automaton)
{
    g_auto(Bdd) reached = dd_ref(automaton->initial);
    for (g_auto(Bdd) frontier = dd_ref(reached); frontier != BDD_FALSE;) {
        g_auto(Bdd) steps = dd_and(frontier, automaton->allowed);
        dd_assign(&frontier, successors(automaton, steps));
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
