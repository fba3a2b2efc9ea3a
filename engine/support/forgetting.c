#include "support/forgetting.h"

#include "support/attempt.h"

typedef struct {
    Bdd *wrong;
    Bdd choices;
    Bdd forgotten;
    gint64 work; /* that is left */
} Forgetting;

/* BDD_TRUE, which leaves no value, if some step is left without one. */
static Bdd blind_to(const Forgetting *forgetting, Bdd set)
{
    g_auto(Bdd) blind = dd_exists(set, *forgetting->wrong);
    g_auto(Bdd) stuck = dd_forall(forgetting->choices, blind);
    return stuck == BDD_FALSE ? dd_steal(&blind) : BDD_TRUE;
}

/* It works by halves, since the bits of a word mostly go or stay together. */
static void forget_among(Forgetting *forgetting, const Variable *variables, guint count)
{
    g_auto(Bdd) set = dd_set(variables, count);
    g_auto(Bdd) blind = BDD_FALSE;
    gint64 start = dd_work();
    bool is_decided = attempt_bdd(forgetting->work, &blind, blind_to(forgetting, set));
    forgetting->work -= dd_work() - start;
    if (is_decided && blind != BDD_TRUE) {
        dd_assign(forgetting->wrong, dd_steal(&blind));
        dd_and_with(&forgetting->forgotten, set);
    } else if (is_decided && count > 1) {
        forget_among(forgetting, variables, count / 2);
        forget_among(forgetting, variables + count / 2, count - count / 2);
    }
}

Bdd forget_needless(Bdd *wrong, Bdd choices, const GArray *variables, gint64 work)
{
    Forgetting forgetting = {wrong, choices, BDD_TRUE, work};
    forget_among(&forgetting, (const Variable *)variables->data, variables->len);
    return forgetting.forgotten;
}

Bdd without_needless(Bdd moves, Bdd choices, const GArray *variables)
{
    g_auto(Bdd) steps = dd_exists(choices, moves);
    g_auto(Bdd) wrong = dd_and_not(steps, moves);
    g_auto(Bdd) forgotten = forget_needless(&wrong, choices, variables, UNLIMITED);
    dd_assign(&steps, dd_exists(forgotten, steps));
    return dd_and_not(steps, wrong);
}
