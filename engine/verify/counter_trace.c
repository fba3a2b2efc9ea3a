/* From a fault back through the fronts of the search. */
#include "verify/search.h"

/* Gives one step's letter, and returns its position over the variables of a step later. */
static Bdd choose_step(const Model *model, Bdd steps, gpointer *letter)
{
    g_auto(Bdd) step_set = dd_and(model->letter_set, model->position_set);
    g_auto(Bdd) chosen = dd_pick(step_set, steps);
    *letter = values_in(chosen, model->miter.variables, 1, letter_size(model->miter.system));
    g_auto(Bdd) position = dd_exists(model->letter_set, chosen);
    return dd_compose(model->to_after, position);
}

/* Of the violations, or of the other cases, those that lead from one phase to the other. */
static Bdd cases_between(ForwardSearch *search, SearchPhase from, bool is_violation, SearchPhase to,
                         Bdd target)
{
    int recovery = recovery_after(search->claim, from.recovery, is_violation);
    if (recovery != (to.belief ? to.recovery : ENTERS_FAIL_SAFE))
        return BDD_FALSE;
    Bdd cases = is_violation ? dd_not(from.belief->correct) : dd_ref(from.belief->correct);
    if (to.belief && cases != BDD_FALSE) {
        const BeliefUpdate *update = belief_update(search->beliefs, from.belief, is_violation);
        g_auto(Bdd) leading =
            to.belief == belief_of_one_state(search->beliefs)
                ? dd_cofactor(update->single, target)
                : dd_ref(update_cases(search->beliefs, update, to.belief->states));
        dd_and_with(&cases, leading);
    }
    return cases;
}

/* The steps from a front that end in one position. */
static Bdd steps_to(ForwardSearch *search, SearchFront from, SearchPhase to, Bdd target)
{
    g_auto(Bdd) cases = to.belief ? BDD_FALSE : BDD_TRUE;
    if (from.phase.belief) {
        g_auto(Bdd) correct = cases_between(search, from.phase, false, to, target);
        g_auto(Bdd) violating = cases_between(search, from.phase, true, to, target);
        dd_assign(&cases, dd_or(correct, violating));
    }
    dd_and_with(&cases, from.positions);
    if (cases == BDD_FALSE)
        return BDD_FALSE;
    g_auto(Bdd) leading = dd_cofactor(search->steps.relation, target);
    return dd_and(cases, leading);
}

GPtrArray *counter_trace(ForwardSearch *search, guint front, Bdd faulty)
{
    SearchFront later = g_array_index(search->fronts, SearchFront, front);
    GPtrArray *trace = letters_new();
    g_ptr_array_set_size(trace, (gint)later.depth + 1);
    g_auto(Bdd) target = choose_step(search->model, faulty, &trace->pdata[later.depth]);
    while (front-- > 0) {
        SearchFront earlier = g_array_index(search->fronts, SearchFront, front);
        if (earlier.depth == later.depth)
            continue;
        g_auto(Bdd) steps = steps_to(search, earlier, later.phase, target);
        if (steps != BDD_FALSE) {
            dd_assign(&target, choose_step(search->model, steps, &trace->pdata[earlier.depth]));
            later = earlier;
        }
    }
    return trace;
}
