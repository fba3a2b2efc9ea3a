#include "game/goal.h"

bool goal_set(Goal *goal, Bdd states)
{
    if (goal->states == states)
        return false;
    Bdd kept = dd_ref(states);
    goal_clear(goal);
    goal->states = kept;
    return true;
}

void goal_clear(Goal *goal)
{
    dd_unref(goal->states);
    dd_unref(goal->entering);
    dd_unref(goal->answerable);
    *goal = (Goal){0};
}

Bdd goal_entering(Goal *goal, const Automaton *shield)
{
    if (goal->entering == BDD_FALSE) {
        g_auto(Bdd) target = dd_restrict(goal->states, shield->states);
        goal->entering = after_step(shield, target);
    }
    return goal->entering;
}

Bdd goal_answerable(Goal *goal, const Automaton *shield)
{
    if (goal->answerable == BDD_FALSE)
        goal->answerable = dd_and_exists(shield->alphabet->output_set, shield->allowed,
                                         goal_entering(goal, shield));
    return goal->answerable;
}

void keep_reaching(Bdd *states, const Automaton *shield, const Move *move, bool must_copy,
                   Goal *goal)
{
    if (*states == BDD_FALSE || goal->states == shield->states)
        return;
    Bdd reaching = must_copy ? goal_entering(goal, shield) : goal_answerable(goal, shield);
    g_auto(Bdd) steps = dd_and(*states, must_copy ? move->letters : move->inputs);
    dd_and_not_with(&steps, reaching);
    g_auto(Bdd) failing = dd_exists(shield->alphabet->letter_set, steps);
    dd_and_not_with(states, failing);
}
