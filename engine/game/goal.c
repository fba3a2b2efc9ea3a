#include "game/goal.h"

bool goal_set(Goal *goal, Bdd states)
{
    if (goal->states == states)
        return false;
    Bdd kept = keep(states);
    goal_clear(goal);
    goal->states = kept;
    return true;
}

void goal_clear(Goal *goal)
{
    release(goal->states);
    release(goal->entering);
    release(goal->answerable);
    *goal = (Goal){0};
}

Bdd goal_entering(Goal *goal, const Automaton *shield)
{
    if (goal->entering == BDD_FALSE) {
        g_auto(Bdd) target = simplified(goal->states, shield->states);
        goal->entering = after_step(shield, target);
    }
    return goal->entering;
}

Bdd goal_answerable(Goal *goal, const Automaton *shield)
{
    if (goal->answerable == BDD_FALSE)
        goal->answerable =
            exists_both(shield->alphabet->output_set, shield->allowed, goal_entering(goal, shield));
    return goal->answerable;
}

void keep_reaching(Bdd *states, const Automaton *shield, const Move *move, bool must_copy,
                   Goal *goal)
{
    if (*states == BDD_FALSE || goal->states == shield->states)
        return;
    Bdd reaching = must_copy ? goal_entering(goal, shield) : goal_answerable(goal, shield);
    g_auto(Bdd) steps = both(*states, must_copy ? move->letters : move->inputs);
    subtract(&steps, reaching);
    g_auto(Bdd) failing = exists(shield->alphabet->letter_set, steps);
    subtract(states, failing);
}
