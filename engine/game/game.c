#include "game/game.h"

#include "game/predecessors.h"
#include "support/attempt.h"
#include "support/options.h"

/* νZ. settled ∧ pass(Z) */
static Bdd passing_for_ever(const Beliefs *beliefs, Bdd settled)
{
    g_auto(Bdd) before = BDD_FALSE;
    Bdd region = dd_ref(settled);
    while (region != before) {
        dd_assign(&before, dd_steal(&region));
        region = pass(beliefs, before);
    }
    return region;
}

/* Z[d] = steer(proper, Z[d - 1]), for each d from 1 on. */
static void count_down(const Beliefs *beliefs, BddArray *regions, Bdd within)
{
    for (guint d = 1; d < regions->len; d++)
        dd_assign(&bdd_at(regions, d),
                  steer(beliefs, within, beliefs->proper, bdd_at(regions, d - 1)));
}

/* The greatest regions with
 *     Z[0] = settled ∧ pass(Z[0])      ∧ steer(violating, Z[k - 1])
 *     Z[d] = steer(proper, Z[d - 1])   ∧ steer(violating, Z[k - 1]) under `restart` only
 * It stops early once Z[0] has lost some of `start`. */
static BddArray *greatest_regions(const Beliefs *beliefs, int k, Bdd settled, Bdd start)
{
    BddArray *regions = g_array_set_size(bdd_array_new(), (guint)k);
    g_auto(Bdd) all = dd_and(beliefs->found, beliefs->arena->combined->states);
    g_auto(Bdd) surviving = dd_ref(all); /* of a violation */
    for (;;) {
        g_auto(Bdd) kept = dd_and(settled, surviving);
        dd_assign(&bdd_at(regions, 0), passing_for_ever(beliefs, kept));
        if (!dd_leq(start, bdd_at(regions, 0)))
            return regions;
        count_down(beliefs, regions, beliefs->arena->promise.restart ? surviving : all);
        g_auto(Bdd) exposed =
            dd_ref(beliefs->arena->promise.restart ? surviving : bdd_at(regions, 0));
        dd_assign(&surviving, steer(beliefs, exposed, beliefs->violating, bdd_at(regions, k - 1)));
        if (surviving == exposed)
            return regions;
    }
}

/* Goes on until it has doubled the work so far, so that the games in between cost little. */
static void explore_further(Beliefs *beliefs, gint64 work_at_start)
{
    gint64 end = dd_work() + MAX(dd_work() - work_at_start, options.spare_work);
    while (beliefs->unexplored != BDD_FALSE && dd_work() < end)
        beliefs_explore(beliefs);
}

/* An unexplored belief has no steps, so it favours the shield: a loss is final. Such a game is only
 * worth a share of the work that the exploring has taken. */
Game *game_solve(Beliefs *beliefs, int k)
{
    gint64 work_at_start = dd_work();
    for (;;) {
        explore_further(beliefs, work_at_start);
        bool is_whole = beliefs->unexplored == BDD_FALSE;
        g_auto(Bdd) start = start_position(beliefs);
        g_autoptr(BddArray) winning =
            attempt(is_whole ? UNLIMITED : (dd_work() - work_at_start) / 4, g_array_unref,
                    greatest_regions(beliefs, k, beliefs->covering, start));
        if (winning ? !dd_intersects(start, bdd_at(winning, 0)) : attempt_is_spent())
            return NULL;
        if (is_whole)
            return g_memdup2(&(Game){beliefs, k, g_steal_pointer(&winning)}, sizeof(Game));
    }
}

void game_free(Game *game)
{
    g_array_unref(game->winning);
    g_free(game);
}

BddArray *game_confined(const Game *game, Bdd settled)
{
    g_auto(Bdd) both = dd_and(settled, bdd_at(game->winning, 0));
    return greatest_regions(game->beliefs, game->k, both, BDD_FALSE);
}
