#include "verify/steps.h"

#include "support/attempt.h"
#include "verify/miter.h"

/* Changes nothing unless it can be done within that work. */
static bool cover(MiterSteps *steps, const Track *miter, Bdd states, gint64 work)
{
    attempt_begin(work);
    const Aig *aig = miter->system->aig;
    g_autoptr(BddArray) outputs = gate_functions(
        aig, miter->variables, (const Lit *)aig->outputs->data, MITER_ANSWERS, states);
    g_auto(Bdd) faulty = BDD_FALSE;
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++)
        dd_or_with(&faulty, bdd_at(outputs, i));
    g_auto(Bdd) relation = track_steps(miter, MITER_GOES_ON, states);
    if (!attempt_end_old())
        return false;
    dd_assign(&steps->relation, dd_ite(states, relation, steps->relation));
    dd_assign(&steps->faulty, dd_ite(states, faulty, steps->faulty));
    dd_assign(&steps->deviating, dd_ite(states, bdd_at(outputs, MITER_DEVIATES), steps->deviating));
    dd_or_with(&steps->covered, states);
    return true;
}

/* A long counter asks about its states one by one. So each time that the extensions have doubled,
 * all states are tried at once, with as much work as those have cost. */
static bool cover_all_states(MiterSteps *steps, const Track *miter)
{
    steps->extensions++;
    return (steps->extensions & (steps->extensions - 1)) == 0 && steps->work > 0 &&
           cover(steps, miter, BDD_TRUE, steps->work);
}

void cover_positions(MiterSteps *steps, const Model *model, Bdd positions)
{
    if (dd_leq(positions, steps->covered) || cover_all_states(steps, &model->miter))
        return;
    gint64 before = dd_work();
    g_auto(Bdd) states = dd_exists(model->critical.now_set, positions);
    dd_and_not_with(&states, steps->covered);
    cover(steps, &model->miter, states, G_MAXINT64);
    steps->work += dd_work() - before;
}
