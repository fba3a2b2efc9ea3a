#include "game/predecessors.h"

Bdd entering(const Beliefs *beliefs, Bdd region)
{
    const Automaton *combined = beliefs->arena->combined;
    g_auto(Bdd) simplified = dd_restrict(region, combined->states);
    g_auto(Bdd) target = register_exchanged(beliefs->code, simplified);
    return after_step(combined, target);
}

Bdd answerable(const Beliefs *beliefs, Bdd region)
{
    const Automaton *combined = beliefs->arena->combined;
    g_auto(Bdd) steps = entering(beliefs, region);
    return dd_and_exists(combined->alphabet->output_set, combined->allowed, steps);
}

/* within ∧ ¬∃i, o, u'. steps ∧ bad */
static Bdd avoiding(const Beliefs *beliefs, Bdd within, Bdd steps, Bdd bad)
{
    g_auto(Bdd) chosen = dd_and(beliefs->arena->alphabet->letter_set, beliefs->code->next_set);
    g_auto(Bdd) failing = dd_and_exists(chosen, steps, bad);
    return dd_and_not(within, failing);
}

Bdd steer(const Beliefs *beliefs, Bdd within, Bdd steps, Bdd region)
{
    g_auto(Bdd) by_inputs = dd_exists(beliefs->arena->alphabet->output_set, steps);
    g_auto(Bdd) answered = answerable(beliefs, region);
    g_auto(Bdd) unanswered = dd_and_not(beliefs->arena->combined->states, answered);
    return avoiding(beliefs, within, by_inputs, unanswered);
}

bool steer_one_step_further(const Beliefs *beliefs, Bdd within, Bdd *settling)
{
    g_auto(Bdd) open = dd_and_not(within, *settling);
    g_auto(Bdd) gained = steer(beliefs, open, beliefs->proper, *settling);
    dd_or_with(settling, gained);
    return gained != BDD_FALSE;
}

/* Copying leads from one covering position to another, so only those can be the way out. */
Bdd pass(const Beliefs *beliefs, Bdd region)
{
    g_auto(Bdd) lost = dd_and_not(beliefs->covering, region);
    g_auto(Bdd) losing = entering(beliefs, lost);
    dd_and_with(&losing, beliefs->arena->combined->allowed);
    return avoiding(beliefs, region, beliefs->proper, losing);
}

Bdd start_position(const Beliefs *beliefs)
{
    g_auto(Bdd) positions = beliefs_of_states(beliefs);
    return dd_and(positions, beliefs->arena->combined->initial);
}
