/* The greatest regions S, settled, and R, recovering, with
 *     S = covering ∧ pass(S) ∧ steer(violating, R)
 *     R = μY. S ∨ (steer(proper, Y) ∧ steer(violating, R) under `restart` only) */
#include "game/buchi.h"

#include "game/predecessors.h"

#define latest(regions) bdd_at(regions, (regions)->len - 1)

static void add_round(Buchi *buchi, Bdd settled, Bdd recovering)
{
    bdd_array_add(buchi->settled, dd_ref(settled));
    bdd_array_add(buchi->recovering, dd_ref(recovering));
}

static bool shrink_recovering(Buchi *buchi, const Beliefs *beliefs)
{
    Bdd before = latest(buchi->recovering);
    g_auto(Bdd) within = beliefs->arena->promise.restart
                             ? steer(beliefs, before, beliefs->violating, before)
                             : dd_ref(before);
    g_auto(Bdd) settling = dd_ref(latest(buchi->settled));
    while (steer_one_step_further(beliefs, within, &settling))
        continue;
    add_round(buchi, latest(buchi->settled), settling);
    return settling != before;
}

static void shrink_settled(Buchi *buchi, const Beliefs *beliefs)
{
    g_auto(Bdd) settled =
        steer(beliefs, latest(buchi->settled), beliefs->violating, latest(buchi->recovering));
    while (settled != latest(buchi->settled)) {
        add_round(buchi, settled, latest(buchi->recovering));
        dd_assign(&settled, pass(beliefs, settled));
    }
}

static bool answers_every_violation(const Buchi *buchi, const Beliefs *beliefs, Bdd settling)
{
    Bdd exposed = beliefs->arena->promise.restart ? settling : latest(buchi->settled);
    g_auto(Bdd) answered = steer(beliefs, exposed, beliefs->violating, settling);
    return answered == exposed;
}

/* The step of the violation, and then the rounds of μY until every violation is answered. */
static int longest_recovery(const Buchi *buchi, const Beliefs *beliefs)
{
    int k = 1;
    g_auto(Bdd) settling = dd_ref(latest(buchi->settled));
    while (!answers_every_violation(buchi, beliefs, settling) &&
           steer_one_step_further(beliefs, latest(buchi->recovering), &settling))
        k++;
    return k;
}

Buchi *buchi_solve(Beliefs *beliefs)
{
    while (beliefs->unexplored != BDD_FALSE)
        beliefs_explore(beliefs);
    Buchi *buchi = g_new(Buchi, 1);
    *buchi = (Buchi){0, bdd_array_new(), bdd_array_new()};
    g_auto(Bdd) all = dd_and(beliefs->found, beliefs->arena->combined->states);
    add_round(buchi, beliefs->covering, all);

    g_auto(Bdd) start = start_position(beliefs);
    while (buchi->k == 0 && dd_intersects(start, latest(buchi->settled))) {
        if (shrink_recovering(buchi, beliefs))
            shrink_settled(buchi, beliefs);
        else
            buchi->k = longest_recovery(buchi, beliefs);
    }
    return buchi;
}

void buchi_free(Buchi *buchi)
{
    g_array_unref(buchi->settled);
    g_array_unref(buchi->recovering);
    g_free(buchi);
}
