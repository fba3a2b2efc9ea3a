#include "strategy/stabilizing.h"

#include "automaton/inclusion.h"
#include "strategy/adoption.h"
#include "strategy/corrections.h"
#include "strategy/positions.h"
#include "strategy/watcher.h"
#include "support/attempt.h"
#include "support/forgetting.h"
#include "support/options.h"

/* A Strategy in the making. */
typedef struct {
    const Positions *positions;
    Strategy *strategy;
    Bdd forgotten; /* the set of the tracker's bits that are not in the mode */
    Bdd telling;   /* what a watcher tells of a position and the letter; true without one */
} Projection;

/* The shield's outputs, with t' and h', that lead into a set of positions. */
static Bdd answers_into(const Positions *positions, Bdd region)
{
    const Automaton *combined = positions->tracker->arena->combined;
    g_auto(Bdd) closed = with_equivalents(combined, region);
    g_auto(Bdd) restricted = dd_restrict(closed, combined->states);
    g_auto(Bdd) target = register_exchanged(positions->bits, restricted);
    g_auto(Bdd) steps = after_step(combined, target);
    return dd_compose(combined->alphabet->to_shield, steps);
}

/* refused ∨ ∃h'. steps ∧ ¬entered(t', h', δ(q, i, o')) */
static Bdd wrong_moves(const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    g_auto(Bdd) staying = answers_into(positions, positions->entered);
    g_auto(Bdd) steps = dd_and(positions->reached, tracker->steps);
    dd_and_not_with(&steps, positions->refused);
    g_auto(Bdd) leaving = dd_not(staying);
    g_auto(Bdd) left = dd_and_exists(tracker->bits->next_set, steps, leaving);
    return dd_or(left, positions->refused);
}

/* reached ∧ tracked ∧ ¬∃(h' but for `next`). steps */
static Bdd wrong_values(const Positions *positions, Bdd next)
{
    const Tracker *tracker = positions->tracker;
    g_auto(Bdd) others = dd_exists(next, tracker->bits->next_set);
    g_auto(Bdd) right = dd_exists(others, tracker->steps);
    g_auto(Bdd) wrong = dd_and_not(tracker->tracked, right);
    return dd_and(wrong, positions->reached);
}

/* The values of `choices` that are `wrong` in some position that looks the same. Forgets each bit
 * of the tracker without which a value is still left everywhere, and adds the others to the mode.
 */
static Bdd wrong_somewhere(Projection *projection, Bdd wrong, Bdd choices)
{
    const Register *bits = projection->positions->tracker->bits;
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < bits->now->len; i++)
        if (dd_reads(projection->forgotten, g_array_index(bits->now, Variable, i)))
            g_array_append_val(candidates, g_array_index(bits->now, Variable, i));
    Bdd ruled_out = dd_ref(wrong);
    g_auto(Bdd) forgotten = forget_needless(&ruled_out, choices, candidates, UNLIMITED);
    g_auto(Bdd) kept = dd_exists(forgotten, projection->forgotten);
    for (guint i = 0; i < bits->now->len; i++) {
        if (!dd_reads(kept, g_array_index(bits->now, Variable, i)))
            continue;
        g_array_append_val(projection->strategy->mode, g_array_index(bits->now, Variable, i));
        g_array_append_val(projection->strategy->next_mode, g_array_index(bits->next, Variable, i));
    }
    dd_assign(&projection->forgotten, dd_steal(&forgotten));
    return ruled_out;
}

static Bdd permitted(Projection *projection, Bdd wrong, Bdd choices)
{
    g_auto(Bdd) ruled_out = wrong_somewhere(projection, wrong, choices);
    g_auto(Bdd) closed =
        with_equivalents(projection->positions->tracker->arena->combined, ruled_out);
    return dd_not(closed);
}

/* Keeps the bits that tell a violation from a proper letter. */
static void tell_violations(Projection *projection)
{
    const Positions *positions = projection->positions;
    g_auto(Bdd) wrong = dd_and_not(positions->tracker->tracked, positions->telling);
    dd_and_with(&wrong, positions->reached);
    g_auto(Bdd) right = permitted(projection, wrong, positions->told);
    g_auto(Bdd) not_told = dd_not(positions->told);
    projection->strategy->violating = dd_forall_implies(positions->told, right, positions->told);
    projection->strategy->proper = dd_forall_implies(positions->told, right, not_told);
}

/* The mode grows while its bits are given their updates. */
static void choose_mode(Projection *projection)
{
    const Positions *positions = projection->positions;
    const Register *timer = positions->timer;
    Strategy *strategy = projection->strategy;
    g_array_append_vals(strategy->mode, timer->now->data, timer->now->len);
    g_array_append_vals(strategy->next_mode, timer->next->data, timer->next->len);
    if (strategy->watcher) {
        strategy->violating = positions->told;
        strategy->proper = dd_not(positions->told);
    } else if (positions->sight == SEES_VIOLATIONS) {
        tell_violations(projection);
    }
    /* By rank, a timer that runs says that the shield is chasing the design. */
    if (timer->now->len > 0 && goes_by_rank(positions->tracker)) {
        strategy->violating = register_is(timer, 0);
        strategy->proper = dd_not(strategy->violating);
    }
    g_auto(Bdd) wrong = wrong_moves(positions);
    dd_and_with(&wrong, projection->telling);
    g_auto(Bdd) choices = dd_and(strategy->alphabet->shield_set, timer->next_set);
    strategy->moves = permitted(projection, wrong, choices);
    if (positions->adopts) {
        strategy->adopted = adopted_bits(positions);
        dd_assign(&wrong, wrong_states(strategy, positions));
        dd_assign(&wrong, wrong_somewhere(projection, wrong, strategy->adopted));
        strategy->next_states = dd_not(wrong);
    }
    for (guint i = timer->now->len; i < strategy->mode->len; i++) {
        Bdd next = dd_literal(g_array_index(strategy->next_mode, Variable, i), true);
        dd_assign(&wrong, wrong_values(positions, next));
        bdd_array_add(strategy->updates, permitted(projection, wrong, next));
    }
}

/* Fail-safe needs no mode of its own. The tracker's bits may then hold anything, as long as each
 * value has a safe move on every letter. */
static void provide_for_fail_safe(Strategy *strategy, const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    dd_assign(&strategy->memory, dd_exists(tracker->bits->now_set, strategy->memory));
    g_auto(Bdd) steps = letters_ever_valid(tracker->arena->specification);
    dd_and_with(&steps, strategy->memory);
    g_auto(Bdd) safe = dd_and(steps, tracker->safe);
    g_auto(Bdd) moves = acceptable_moves(tracker->arena->combined, tracker->arena->promise, safe);
    g_auto(Bdd) remembered = answers_into(positions, strategy->memory);
    dd_and_with(&moves, remembered);
    dd_assign(&strategy->moves, dd_ite(strategy->care, strategy->moves, moves));
    dd_or_with(&strategy->care, steps);
}

static void keep_to(const Positions *positions, Strategy *strategy)
{
    const Tracker *tracker = positions->tracker;
    Bdd telling = strategy->watcher ? positions->telling : BDD_TRUE;
    Projection projection = {positions, strategy, dd_ref(tracker->bits->now_set), telling};
    choose_mode(&projection);
    g_auto(Bdd) forgotten = projection.forgotten;
    g_auto(Bdd) memory = dd_exists(forgotten, positions->reached);
    g_auto(Bdd) steps = dd_and(tracker->tracked, telling);
    g_auto(Bdd) care = dd_and_exists(forgotten, positions->reached, steps);
    strategy->memory = with_equivalents(tracker->arena->combined, memory);
    strategy->care = with_equivalents(tracker->arena->combined, care);
    dd_and_with(&strategy->moves, strategy->care);
    g_auto(Bdd) tracked = dd_ref(strategy->care);
    if (dd_intersects(positions->reached, tracker->failing))
        provide_for_fail_safe(strategy, positions);
    if (positions->adopts)
        settle_next_states(strategy, positions, tracked);
}

/* The timer doubles, up to the length of a recovery. */
static Positions *positions_with_timer(const Tracker *tracker, bool adopts)
{
    for (guint steps = 0, most = tracker->counted;; steps = CLAMP(2 * steps, 1, most)) {
        Positions *positions = positions_reached(tracker, SEES_NOTHING, steps, adopts);
        if (positions || steps == most)
            return positions;
    }
}

/* Valid properties hold of the design's outputs alone, and the fewest changes are counted from the
 * true state. */
static bool may_adopt(const Arena *arena)
{
    return !has_valid_properties(arena) && !arena->promise.fewest;
}

/* The positions of a shield that has a watcher, or NULL where that could go wrong. */
static Positions *watched_positions(const Tracker *tracker)
{
    g_autoptr(Positions) positions = positions_reached(tracker, SEES_VIOLATIONS, 0, false);
    const Beliefs *beliefs = tracker->game->beliefs;
    g_auto(Bdd) unclear = dd_and(tracker->tracked, beliefs->violations);
    g_auto(Bdd) is_one_state = register_is(beliefs->families->family, 0);
    dd_and_not_with(&unclear, is_one_state);
    return positions && !dd_intersects(positions->reached, unclear) ? g_steal_pointer(&positions)
                                                                    : NULL;
}

/* Those of the first kind of shield that wins, from the least memory to the most. */
static Positions *simplest_positions(const Layout *layout, const Region *region,
                                     const Tracker *tracker, Aig **watcher)
{
    bool adopts = may_adopt(tracker->arena);
    bool may_be_blind = options.least_nodes_to_watch > 0;
    Positions *positions = may_be_blind ? positions_with_timer(tracker, false) : NULL;
    if (!positions && adopts && may_be_blind)
        positions = positions_with_timer(tracker, true);
    if (!positions && !tracker->arena->promise.fewest &&
        dd_size(tracker->game->beliefs->proper) >= options.least_nodes_to_watch) {
        g_autoptr(Aig) copies = watcher_of_two_states(layout, region, tracker->arena);
        positions = copies ? watched_positions(tracker) : NULL;
        *watcher = positions ? g_steal_pointer(&copies) : NULL;
    }
    if (!positions)
        positions = positions_reached(tracker, SEES_VIOLATIONS, 0, adopts);
    return positions ? positions : positions_reached(tracker, SEES_ALL, 0, adopts);
}

/* The games have tried the order of the variables. Sifting all their regions again gains little. */
Strategy *stabilizing_strategy(const Layout *layout, const Region *region, const Game *game)
{
    bool was_sifting = dd_sift(false);
    g_autoptr(Tracker) tracker = tracker_new(game);
    Strategy *strategy = strategy_in_region(layout, region);
    g_autoptr(Positions) positions =
        simplest_positions(layout, region, tracker, &strategy->watcher);
    static const char *const sights[] = {"blind to the belief", "sees violations",
                                         "sees the belief"};
    stage_note(tracker->arena->statistics, "%s%s%s", sights[positions->sight],
               strategy->watcher ? " by two copies" : "", goes_by_rank(tracker) ? ", by rank" : "");
    keep_to(positions, strategy);
    dd_sift(was_sifting);
    return strategy;
}
