#include "verify/leap.h"

enum {
    MOST_NODES = 30000
};

static bool is_small(Bdd relation)
{
    return dd_size(relation) <= MOST_NODES;
}

/* Between a position and the one a step later; BDD_FALSE where that is too large. */
static Bdd one_step(const Model *model, Bdd circuit_steps, bool uses_r)
{
    const Bdd parts[] = {circuit_steps, model->combined.step, model->valid.step,
                         uses_r ? model->critical.step : BDD_TRUE};
    g_auto(Bdd) steps = BDD_TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (!is_small(steps) || !is_small(parts[i]))
            return BDD_FALSE;
        dd_and_with(&steps, parts[i]);
    }
    g_auto(Bdd) signal_set = dd_and(model->letter_set, model->shield_set);
    return dd_exists(signal_set, steps);
}

static Bdd squared(const Model *model, Bdd relation)
{
    g_auto(Bdd) second = dd_compose(model->to_after, relation);
    g_auto(Bdd) middle_set = dd_compose(model->to_after, model->position_set);
    g_auto(Bdd) twice = dd_and_exists(middle_set, relation, second);
    return dd_compose(model->spare_to_after, twice);
}

bool leap_forward(const Model *model, Bdd circuit_steps, bool uses_r, Bdd *positions)
{
    g_auto(Bdd) leap = one_step(model, circuit_steps, uses_r);
    if (leap == BDD_FALSE)
        return false;
    while (is_small(leap)) {
        g_auto(Bdd) landing = dd_and_exists(model->position_set, *positions, leap);
        g_auto(Bdd) gained = dd_compose(model->to_now, landing);
        if (dd_leq(gained, *positions))
            return true;
        dd_or_with(positions, gained);
        dd_assign(&leap, squared(model, leap));
    }
    return false;
}
