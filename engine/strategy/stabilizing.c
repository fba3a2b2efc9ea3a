#include "strategy/stabilizing.h"

#include "automaton/inclusion.h"
#include "strategy/adoption.h"
#include "strategy/corrections.h"
#include "strategy/positions.h"

/* A Strategy in the making. */
typedef struct {
    const Positions *positions;
    Strategy *strategy;
    bool *is_kept; /* for each bit of the tracker: it is in the mode */
    Bdd forgotten; /* the others, as a set of variables */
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

static void keep_bit(Projection *projection, guint index)
{
    const Register *bits = projection->positions->tracker->bits;
    Variable now = g_array_index(bits->now, Variable, index);
    projection->is_kept[index] = true;
    dd_assign(&projection->forgotten, dd_exists(dd_literal(now, true), projection->forgotten));
    g_array_append_val(projection->strategy->mode, now);
    g_array_append_val(projection->strategy->next_mode, g_array_index(bits->next, Variable, index));
}

/* The values of `choices` that are `wrong` in some position that looks the same. Forgets each bit
 * of the tracker without which a value is still left everywhere, and keeps the others. */
static Bdd wrong_somewhere(Projection *projection, Bdd wrong, Bdd choices)
{
    const Tracker *tracker = projection->positions->tracker;
    g_auto(Bdd) ruled_out = dd_ref(wrong);
    for (guint i = 0; i < tracker->bits->now->len; i++) {
        if (projection->is_kept[i])
            continue;
        Bdd bit = dd_literal(g_array_index(tracker->bits->now, Variable, i), true);
        g_auto(Bdd) blind = dd_exists(bit, ruled_out);
        g_auto(Bdd) stuck = dd_forall(choices, blind);
        if (stuck == BDD_FALSE)
            dd_assign(&ruled_out, dd_steal(&blind));
        else
            keep_bit(projection, i);
    }
    return dd_steal(&ruled_out);
}

static Bdd permitted(Projection *projection, Bdd wrong, Bdd choices)
{
    g_auto(Bdd) ruled_out = wrong_somewhere(projection, wrong, choices);
    g_auto(Bdd) closed =
        with_equivalents(projection->positions->tracker->arena->combined, ruled_out);
    return dd_not(closed);
}

/* The mode grows while its bits are given their updates. */
static void choose_mode(Projection *projection)
{
    const Positions *positions = projection->positions;
    const Register *timer = positions->timer;
    Strategy *strategy = projection->strategy;
    g_array_append_vals(strategy->mode, timer->now->data, timer->now->len);
    g_array_append_vals(strategy->next_mode, timer->next->data, timer->next->len);
    g_auto(Bdd) wrong = wrong_moves(positions);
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
    g_auto(Bdd) usual = dd_exists(positions->timer->next_set, strategy->moves);
    dd_assign(&safe, as_usual_in_each_group(strategy->alphabet, usual, safe));
    g_auto(Bdd) moves = acceptable_moves(tracker->arena->combined, tracker->arena->promise, safe);
    g_auto(Bdd) remembered = answers_into(positions, strategy->memory);
    dd_and_with(&moves, remembered);
    dd_assign(&strategy->moves, dd_ite(strategy->care, strategy->moves, moves));
    dd_or_with(&strategy->care, steps);
}

static void keep_to(const Positions *positions, Strategy *strategy)
{
    const Tracker *tracker = positions->tracker;

    g_autofree bool *is_kept = g_new0(bool, tracker->bits->now->len + 1);
    Projection projection = {positions, strategy, is_kept, dd_ref(tracker->bits->now_set)};
    choose_mode(&projection);
    g_auto(Bdd) forgotten = projection.forgotten;
    g_auto(Bdd) memory = dd_exists(forgotten, positions->reached);
    g_auto(Bdd) care = dd_and_exists(forgotten, positions->reached, tracker->tracked);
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
    for (guint steps = 0, most = (guint)tracker->k - 1;; steps = CLAMP(2 * steps, 1, most)) {
        Positions *positions = positions_blind(tracker, steps, adopts);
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

Strategy *stabilizing_strategy(const Layout *layout, const Region *region, const Game *game)
{
    g_autoptr(Tracker) tracker = tracker_new(game);
    bool adopts = may_adopt(tracker->arena);
    g_autoptr(Positions) positions = positions_with_timer(tracker, false);
    if (!positions && adopts)
        positions = positions_with_timer(tracker, true);
    if (!positions)
        positions = positions_tracking(tracker, adopts);
    Strategy *strategy = strategy_in_region(layout, region);
    keep_to(positions, strategy);
    return strategy;
}
