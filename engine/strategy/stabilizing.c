#include "strategy/stabilizing.h"

#include "automaton/inclusion.h"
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

/* refused ∨ ∃h'. steps ∧ ¬reached(t', h', δ(q, i, o')) */
static Bdd wrong_moves(const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    g_auto(Bdd) staying = answers_into(positions, positions->reached);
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

/* The values of `choices` that are not `wrong` in any position that looks the same. Forgets each
 * bit of the tracker without which a value is still left everywhere, and keeps the others. */
static Bdd permitted(Projection *projection, Bdd wrong, Bdd choices)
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
    g_auto(Bdd) closed = with_equivalents(tracker->arena->combined, ruled_out);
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
    g_auto(Bdd) choices = dd_and(strategy->combined->alphabet->shield_set, timer->next_set);
    strategy->moves = permitted(projection, wrong, choices);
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
    g_auto(Bdd) moves = acceptable_moves(strategy->combined, tracker->arena->rules, safe);
    g_auto(Bdd) remembered = answers_into(positions, strategy->memory);
    dd_and_with(&moves, remembered);
    dd_assign(&strategy->moves, dd_ite(strategy->care, strategy->moves, moves));
    dd_or_with(&strategy->care, steps);
}

static Strategy *strategy_within(const Positions *positions)
{
    const Tracker *tracker = positions->tracker;
    Strategy *strategy = strategy_new(tracker->arena->combined);
    g_autofree bool *is_kept = g_new0(bool, tracker->bits->now->len + 1);
    Projection projection = {positions, strategy, is_kept, dd_ref(tracker->bits->now_set)};
    choose_mode(&projection);
    g_auto(Bdd) forgotten = projection.forgotten;
    g_auto(Bdd) memory = dd_exists(forgotten, positions->reached);
    g_auto(Bdd) care = dd_and_exists(forgotten, positions->reached, tracker->tracked);
    strategy->memory = with_equivalents(strategy->combined, memory);
    strategy->care = with_equivalents(strategy->combined, care);
    dd_and_with(&strategy->moves, strategy->care);
    if (dd_intersects(positions->reached, tracker->failing))
        provide_for_fail_safe(strategy, positions);
    g_assert(strategy_is_complete(strategy));
    return strategy;
}

Strategy *stabilizing_strategy(const Game *game)
{
    g_autoptr(Tracker) tracker = tracker_new(game);
    g_autoptr(Positions) positions = NULL;
    /* The timer doubles, up to the length of a recovery. */
    for (guint steps = 0, most = (guint)game->k - 1;; steps = CLAMP(2 * steps, 1, most)) {
        positions = positions_blind(tracker, steps);
        if (positions || steps == most)
            break;
    }
    if (!positions)
        positions = positions_tracking(tracker);
    return strategy_within(positions);
}
