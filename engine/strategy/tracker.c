#include "strategy/tracker.h"

#include "automaton/inclusion.h"
#include "game/predecessors.h"
#include "strategy/corrections.h"
#include "strategy/preferences.h"
#include "support/options.h"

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
    return tracker->arena->promise.fewest && !tracker->arena->promise.restart &&
           tracker->game->k > 1;
}

static void add_fail_safe(Tracker *tracker, const Beliefs *beliefs, const Register *counter)
{
    guint k = (guint)tracker->game->k;
    g_auto(Bdd) staying = letters_ever_valid(tracker->arena->specification);
    g_auto(Bdd) no_belief = register_becomes(beliefs->code, 0);
    g_auto(Bdd) failing = dd_and(beliefs->violations, no_belief);
    dd_and_with(&staying, no_belief);
    for (guint d = 1; d <= k; d++)
        add_steps(tracker, counter, d < k ? failing : staying, d, k);
}

/* The fewest changes are those among all answers that win, and not only the quickest. */
static guint counted_steps(const Game *game)
{
    bool is_counted =
        game->k <= options.longest_counted_recovery || game->beliefs->arena->promise.fewest;
    return (guint)MIN(game->k - 1, is_counted ? G_MAXINT : 1);
}

/* The proper steps on which d keeps its value, since the rank is greater. */
static Bdd far_steps(const Tracker *tracker)
{
    if (!goes_by_rank(tracker))
        return BDD_FALSE;
    g_auto(Bdd) is_near = dd_restrict(bdd_at(tracker->game->winning, tracker->counted),
                                      tracker->arena->combined->states);
    return dd_and_not(tracker->game->beliefs->proper, is_near);
}

static void add_all_steps(Tracker *tracker, const Beliefs *beliefs, const Register *counter)
{
    guint top = tracker->counted;
    g_auto(Bdd) from_far = far_steps(tracker);
    g_auto(Bdd) from_near = dd_and_not(beliefs->proper, from_far);
    add_steps(tracker, counter, from_far, top, top);
    for (guint d = 0; d <= top; d++) {
        add_steps(tracker, counter, d == top ? from_near : beliefs->proper, d, d > 0 ? d - 1 : 0);
        if (d == 0 || tracker->arena->promise.restart)
            add_steps(tracker, counter, beliefs->violating, d, top);
    }
    if (tracks_fail_safe(tracker))
        add_fail_safe(tracker, beliefs, counter);
    tracker->tracked = dd_exists(tracker->bits->next_set, tracker->steps);
    g_auto(Bdd) settled = register_is(counter, 0);
    tracker->must_copy = dd_and_exists(beliefs->code->next_set, settled, beliefs->proper);
    if (!tracker->arena->promise.restart && !tracks_fail_safe(tracker))
        tracker->failing = dd_and_not(beliefs->violations, tracker->tracked);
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

static Bdd answers_in_time(const Tracker *tracker, const Register *counter, const BddArray *regions)
{
    Bdd all = BDD_TRUE; /* in fail-safe */
    for (guint d = 0; d <= tracker->counted; d++) {
        g_auto(Bdd) target = register_becomes(counter, d);
        Bdd region = bdd_at(regions, d == tracker->counted ? regions->len - 1 : d);
        g_auto(Bdd) answers = answers_entering(tracker->game->beliefs, region);
        dd_assign(&all, dd_ite(target, answers, all));
    }
    return all;
}

static void add_ranks(Tracker *tracker, const Register *counter)
{
    const Game *game = tracker->game;
    g_auto(Bdd) acceptable =
        acceptable_moves(tracker->arena->combined, tracker->arena->promise, tracker->safe);
    tracker->chasing = nearest_to_design(tracker->arena->alphabet, acceptable);
    tracker->ranked = register_becomes(counter, tracker->counted);
    dd_and_not_with(&tracker->ranked, game->beliefs->violations);
    for (guint d = 0; d + 1 < game->winning->len; d++)
        bdd_array_add(tracker->within_rank,
                      answers_entering(game->beliefs, bdd_at(game->winning, d)));
}

/* By rank there is no time to spare for rejoining. */
static void add_goals(Tracker *tracker, const Register *counter)
{
    const Game *game = tracker->game;
    const Automaton *combined = tracker->arena->combined;
    g_auto(Bdd) possible = dd_and(game->beliefs->members, combined->states);
    g_auto(Bdd) members = with_equivalents(combined, possible);
    g_autoptr(BddArray) rejoining = goes_by_rank(tracker) ? NULL : game_confined(game, members);
    tracker->safe = dd_compose(combined->alphabet->to_shield, combined->allowed);
    tracker->in_time = answers_in_time(tracker, counter, game->winning);
    tracker->rejoining = rejoining ? answers_in_time(tracker, counter, rejoining) : BDD_TRUE;
    tracker->following = answers_entering(game->beliefs, members);
    tracker->chasing = BDD_TRUE;
    if (goes_by_rank(tracker))
        add_ranks(tracker, counter);
}

Tracker *tracker_new(const Game *game)
{
    const Beliefs *beliefs = game->beliefs;
    guint family_bits = beliefs->families->family->now->len;
    g_autoptr(Register) counter = register_new();
    Tracker *tracker = g_new(Tracker, 1);
    *tracker = (Tracker){.arena = beliefs->arena,
                         .game = game,
                         .within_rank = bdd_array_new(),
                         .counted = counted_steps(game),
                         .bits = register_new()};
    register_widen(counter, tracker->counted + tracks_fail_safe(tracker), family_bits);
    tracker->root_bits = family_bits + counter->now->len;
    register_add_all(tracker->bits, beliefs->code);
    register_add_all(tracker->bits, counter);
    add_all_steps(tracker, beliefs, counter);
    add_goals(tracker, counter);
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
    dd_unref(tracker->chasing);
    dd_unref(tracker->ranked);
    g_array_unref(tracker->within_rank);
    dd_unref(tracker->in_time);
    dd_unref(tracker->rejoining);
    dd_unref(tracker->following);
    g_free(tracker);
}

/* For the `answered` steps from those positions whose ranks lie between `least` and `most`. One
 * relation for all ranks would compare the ranks of any two positions, and be far larger than its
 * part for the steps that occur. */
static Bdd lowering_the_rank(const Tracker *tracker, Bdd positions, Bdd answered, guint least,
                             guint most)
{
    if (positions == BDD_FALSE)
        return BDD_FALSE;
    if (least == most) {
        g_auto(Bdd) steps = dd_and(positions, answered);
        return dd_and_exists(tracker->bits->next_set, steps,
                             bdd_at(tracker->within_rank, least - 1));
    }
    guint middle = (least + most) / 2;
    g_auto(Bdd) near = dd_and(positions, bdd_at(tracker->game->winning, middle));
    g_auto(Bdd) far = dd_and_not(positions, near);
    g_auto(Bdd) from_near = lowering_the_rank(tracker, near, answered, least, middle);
    g_auto(Bdd) from_far = lowering_the_rank(tracker, far, answered, middle + 1, most);
    return dd_or(from_near, from_far);
}

static Bdd answers_by_rank(const Tracker *tracker, Bdd steps, Bdd answers)
{
    g_auto(Bdd) step_set = dd_and(tracker->bits->next_set, tracker->arena->alphabet->letter_set);
    g_auto(Bdd) positions = dd_exists(step_set, steps);
    g_auto(Bdd) answered = dd_and(steps, answers);
    return lowering_the_rank(tracker, positions, answered, tracker->counted + 1,
                             (guint)tracker->game->k - 1);
}

/* Where chasing lowers the rank, nothing else is tried. The other answers that do would follow the
 * ranks' boundaries, and those take far more nodes and gates. */
Bdd winning_answers(const Tracker *tracker, Bdd steps)
{
    g_auto(Bdd) counted = dd_and_not(steps, tracker->ranked);
    Bdd answers = dd_and_exists(tracker->bits->next_set, counted, tracker->in_time);
    dd_and_with(&answers, tracker->safe);
    g_auto(Bdd) ranked = dd_and(steps, tracker->ranked);
    g_auto(Bdd) chased = answers_by_rank(tracker, ranked, tracker->chasing);
    g_auto(Bdd) is_chased = dd_exists(tracker->arena->alphabet->shield_set, chased);
    dd_and_not_with(&ranked, is_chased);
    g_auto(Bdd) others = answers_by_rank(tracker, ranked, tracker->safe);
    dd_or_with(&answers, chased);
    dd_or_with(&answers, others);
    return answers;
}
