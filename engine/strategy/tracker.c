#include "strategy/tracker.h"

#include "automaton/inclusion.h"
#include "game/predecessors.h"

/* Adds steps of the belief, on which the counter goes from one value to another. */
static void add_steps(Tracker *tracker, const Register *counter, Bdd steps, guint from, guint to)
{
    g_auto(Bdd) added = register_is(counter, from);
    g_auto(Bdd) target = register_becomes(counter, to);
    dd_and_with(&added, target);
    dd_and_with(&added, steps);
    dd_or_with(&tracker->steps, added);
}

/* Any safe output keeps the promise in fail-safe. Only a shield that must then change the fewest
 * has to know that it is there. */
static bool tracks_fail_safe(const Tracker *tracker)
{
    return tracker->arena->promise.fewest && !tracker->arena->promise.restart && tracker->k > 1;
}

static void add_fail_safe(Tracker *tracker, const Beliefs *beliefs, const Register *counter)
{
    guint k = (guint)tracker->k;
    g_auto(Bdd) staying = letters_ever_valid(tracker->arena->specification);
    g_auto(Bdd) no_belief = register_becomes(beliefs->code, 0);
    g_auto(Bdd) failing = dd_and(beliefs->violations, no_belief);
    dd_and_with(&staying, no_belief);
    for (guint d = 1; d <= k; d++)
        add_steps(tracker, counter, d < k ? failing : staying, d, k);
}

static void add_all_steps(Tracker *tracker, const Beliefs *beliefs, const Register *counter)
{
    guint k = (guint)tracker->k;
    for (guint d = 0; d < k; d++) {
        add_steps(tracker, counter, beliefs->proper, d, d > 0 ? d - 1 : 0);
        if (d == 0 || tracker->arena->promise.restart)
            add_steps(tracker, counter, beliefs->violating, d, k - 1);
    }
    if (tracks_fail_safe(tracker))
        add_fail_safe(tracker, beliefs, counter);
    tracker->tracked = dd_exists(tracker->bits->next_set, tracker->steps);
    g_auto(Bdd) settled = register_is(counter, 0);
    tracker->must_copy = dd_and_exists(beliefs->code->next_set, settled, beliefs->proper);
    if (!tracker->arena->promise.restart && !tracks_fail_safe(tracker))
        tracker->failing = dd_and_not(beliefs->violations, settled);
    g_auto(Bdd) in_sync = beliefs_of_states(beliefs);
    tracker->in_sync = represented(tracker->arena->combined, in_sync);
    tracker->unharmed = dd_and(tracker->in_sync, settled);
    tracker->adoptable = register_is(beliefs->families->family, 0);
    dd_and_with(&tracker->adoptable, beliefs->covering);
}

static Bdd answers_entering(const Beliefs *beliefs, Bdd region)
{
    g_auto(Bdd) steps = entering(beliefs, region);
    return dd_compose(beliefs->arena->alphabet->to_shield, steps);
}

static Bdd answers_entering_by_counter(const Beliefs *beliefs, const Register *counter,
                                       const BddArray *regions)
{
    Bdd all = BDD_TRUE; /* in fail-safe */
    for (guint d = 0; d < regions->len; d++) {
        g_auto(Bdd) target = register_becomes(counter, d);
        g_auto(Bdd) answers = answers_entering(beliefs, bdd_at(regions, d));
        dd_assign(&all, dd_ite(target, answers, all));
    }
    return all;
}

static void add_goals(Tracker *tracker, const Game *game, const Register *counter)
{
    const Beliefs *beliefs = game->beliefs;
    const Automaton *combined = tracker->arena->combined;
    g_auto(Bdd) possible = dd_and(beliefs->members, combined->states);
    g_auto(Bdd) members = with_equivalents(combined, possible);
    g_autoptr(BddArray) rejoining = game_confined(game, members);
    tracker->safe = dd_compose(combined->alphabet->to_shield, combined->allowed);
    tracker->winning = answers_entering_by_counter(beliefs, counter, game->winning);
    tracker->rejoining = answers_entering_by_counter(beliefs, counter, rejoining);
    tracker->following = answers_entering(beliefs, members);
}

Tracker *tracker_new(const Game *game)
{
    const Beliefs *beliefs = game->beliefs;
    guint family_bits = beliefs->families->family->now->len;
    g_autoptr(Register) counter = register_new();
    Tracker *tracker = g_new(Tracker, 1);
    *tracker = (Tracker){.arena = beliefs->arena, .k = game->k, .bits = register_new()};
    register_widen(counter, (guint)game->k - !tracks_fail_safe(tracker), family_bits);
    tracker->root_bits = family_bits + counter->now->len;
    register_add_all(tracker->bits, beliefs->code);
    register_add_all(tracker->bits, counter);
    add_all_steps(tracker, beliefs, counter);
    add_goals(tracker, game, counter);
    return tracker;
}

void tracker_free(Tracker *tracker)
{
    register_free(tracker->bits);
    dd_unref(tracker->steps);
    dd_unref(tracker->tracked);
    dd_unref(tracker->must_copy);
    dd_unref(tracker->failing);
    dd_unref(tracker->unharmed);
    dd_unref(tracker->in_sync);
    dd_unref(tracker->adoptable);
    dd_unref(tracker->safe);
    dd_unref(tracker->winning);
    dd_unref(tracker->rejoining);
    dd_unref(tracker->following);
    g_free(tracker);
}
