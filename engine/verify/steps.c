#include "verify/steps.h"

#include "support/attempt.h"
#include "verify/miter.h"

/* The relation of these states, then their faulty steps, then their deviating ones. */
static BddArray *steps_from(const Track *miter, Bdd states)
{
    const Aig *aig = miter->system->aig;
    g_autoptr(BddArray) outputs = gate_functions(
        aig, miter->variables, (const Lit *)aig->outputs->data, MITER_ANSWERS, states);
    Bdd faulty = BDD_FALSE;
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++)
        dd_or_with(&faulty, bdd_at(outputs, i));
    BddArray *found = bdd_array_new();
    bdd_array_add(found, track_steps(miter, MITER_GOES_ON, states));
    bdd_array_add(found, faulty);
    bdd_array_add(found, dd_ref(bdd_at(outputs, MITER_DEVIATES)));
    return found;
}

/* Changes nothing unless it can be done within that work. */
static bool cover(MiterSteps *steps, const Track *miter, Bdd states, gint64 work)
{
    g_autoptr(BddArray) found = attempt(work, g_array_unref, steps_from(miter, states));
    if (!found)
        return false;
    Bdd *const sets[] = {&steps->relation, &steps->faulty, &steps->deviating};
    for (guint i = 0; i < G_N_ELEMENTS(sets); i++)
        dd_assign(sets[i], dd_ite(states, bdd_at(found, i), *sets[i]));
    dd_or_with(&steps->covered, states);
    return true;
}

/* A long counter asks about its states one by one. So each time that the extensions have doubled,
 * all states are tried at once, with a share of the work that those have cost. */
static bool cover_all_states(MiterSteps *steps, const Track *miter)
{
    steps->extensions++;
    return (steps->extensions & (steps->extensions - 1)) == 0 && steps->work > 0 &&
           cover(steps, miter, BDD_TRUE, steps->work / 8);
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
