#include "verify/leap.h"

enum {
    MOST_NODES = 30000
};

static bool is_small(Bdd relation)
{
    return node_count(relation) <= MOST_NODES;
}

/* Between a position and the one a step later; BDD_FALSE where that is too large. */
static Bdd one_step(const Model *model, Bdd circuit_steps, bool uses_r)
{
    const Bdd parts[] = {circuit_steps, model->whole.step, model->valid.step,
                         uses_r ? model->critical.step : BDD_TRUE};
    g_auto(Bdd) steps = BDD_TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (!is_small(steps) || !is_small(parts[i]))
            return BDD_FALSE;
        narrow(&steps, parts[i]);
    }
    g_auto(Bdd) signal_set = both(model->letter_set, model->shield_set);
    return exists(signal_set, steps);
}

static Bdd squared(const Model *model, Bdd relation)
{
    g_auto(Bdd) second = substitute(model->to_after, relation);
    g_auto(Bdd) middle_set = substitute(model->to_after, model->position_set);
    g_auto(Bdd) twice = exists_both(middle_set, relation, second);
    return substitute(model->spare_to_after, twice);
}

bool leap_forward(const Model *model, Bdd circuit_steps, bool uses_r, Bdd *positions)
{
    g_auto(Bdd) leap = one_step(model, circuit_steps, uses_r);
    if (leap == BDD_FALSE)
        return false;
    while (is_small(leap)) {
        g_auto(Bdd) landing = exists_both(model->position_set, *positions, leap);
        g_auto(Bdd) gained = substitute(model->to_now, landing);
        if (within(gained, *positions))
            return true;
        widen(positions, gained);
        assign(&leap, squared(model, leap));
    }
    return false;
}
