/* Iterative squaring: T₂(p, p'') = ∃p'. T(p, p') ∧ T(p', p'') */
#include "support/heuristics.h"
#include "verify/search.h"

static bool is_small(Bdd relation)
{
    return relation != BDD_FALSE && dd_size(relation) <= CHECK_SQUARING_NODES;
}

static Bdd squared(const Model *model, Bdd relation)
{
    g_auto(Bdd) second = dd_compose(model->to_after, relation);
    g_auto(Bdd) middle_set = dd_compose(model->to_after, model->position_set);
    g_auto(Bdd) twice = dd_and_exists(middle_set, relation, second);
    return dd_compose(model->spare_to_after, twice);
}

bool add_far_positions(ForwardSearch *search, Bdd *positions)
{
    const Model *model = search->model;
    Bdd of_r = search->beliefs ? belief_of_one_state(search->beliefs)->steps : BDD_TRUE;
    if (!is_small(of_r) || !is_small(search->steps.relation))
        return false;
    g_auto(Bdd) relation = dd_and_exists(model->letter_set, search->steps.relation, of_r);
    while (is_small(relation)) {
        g_auto(Bdd) landing = dd_and_exists(model->position_set, *positions, relation);
        g_auto(Bdd) gained = dd_compose(model->to_now, landing);
        if (dd_leq(gained, *positions))
            return true;
        dd_or_with(positions, gained);
        dd_assign(&relation, squared(model, relation));
    }
    return false;
}
