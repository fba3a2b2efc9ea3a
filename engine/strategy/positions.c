#include "strategy/positions.h"

#include "automaton/inclusion.h"
#include "strategy/corrections.h"

typedef struct {
    Positions *positions;
    Bdd unseen;      /* a set of variables: h, or none */
    Bdd timer_steps; /* over t, the letter, the shield's outputs and t' */
    /* These are over what the shield sees and the letter, and the last three over its outputs too.
     * They say what holds in some position that looks so. */
    Bdd tracked;
    Bdd refused;
    Bdd not_rejoining;
    Bdd not_following;
} PositionWalk;

static void position_walk_clear(PositionWalk *walk)
{
    dd_unref(walk->timer_steps);
    dd_unref(walk->tracked);
    dd_unref(walk->refused);
    dd_unref(walk->not_rejoining);
    dd_unref(walk->not_following);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PositionWalk, position_walk_clear)

/* t' = t > 0 ? t - 1 : copying ? 0 : most. A recovery by rank has no fixed length, so there each
 * correction starts the timer again. */
static Bdd timer_steps(const Register *timer, guint most, const Tracker *tracker)
{
    Bdd copying = tracker->arena->alphabet->copying;
    g_auto(Bdd) idle = register_becomes(timer, 0);
    g_auto(Bdd) started = register_becomes(timer, most);
    Bdd steps = dd_ite(copying, idle, started);
    for (guint t = 1; t <= most; t++) {
        g_auto(Bdd) running = register_is(timer, t);
        g_auto(Bdd) lower = register_becomes(timer, t - 1);
        dd_assign(&steps, dd_ite(running, lower, steps));
    }
    if (goes_by_rank(tracker))
        dd_assign(&steps, dd_ite(copying, steps, started));
    return steps;
}

/* `steps` are those from some positions on which the shield may deviate, with h'. */
static Bdd refused_corrections(const Tracker *tracker, Bdd steps)
{
    g_auto(Bdd) open = dd_exists(tracker->bits->next_set, steps);
    g_auto(Bdd) winning = winning_answers(tracker, steps);
    g_auto(Bdd) acceptable =
        acceptable_moves(tracker->arena->combined, tracker->arena->promise, winning);
    return dd_and_not(open, acceptable);
}

/* *seen ∨= ∃hidden. f ∧ ¬g */
static void note(Bdd *seen, Bdd hidden, Bdd f, Bdd g)
{
    g_auto(Bdd) outside = dd_not(g);
    g_auto(Bdd) found = dd_and_exists(hidden, f, outside);
    dd_or_with(seen, found);
}

static void add_positions(PositionWalk *walk, Bdd fresh)
{
    Positions *positions = walk->positions;
    const Tracker *tracker = positions->tracker;
    g_auto(Bdd) copied = dd_and(fresh, tracker->must_copy);
    g_auto(Bdd) steps = dd_and_not(fresh, tracker->must_copy);
    dd_and_with(&steps, tracker->steps);
    g_auto(Bdd) refused = refused_corrections(tracker, steps);
    note(&refused, BDD_TRUE, copied, tracker->arena->alphabet->copying);
    dd_or_with(&positions->reached, fresh);
    dd_or_with(&positions->refused, refused);

    g_auto(Bdd) tracked = dd_and(fresh, tracker->tracked);
    dd_assign(&tracked, dd_and_exists(walk->unseen, tracked, positions->telling));
    dd_and_with(&refused, positions->telling);
    dd_and_with(&steps, positions->telling);
    g_auto(Bdd) unseen_or_next = dd_and(walk->unseen, tracker->bits->next_set);
    dd_or_with(&walk->tracked, tracked);
    note(&walk->refused, walk->unseen, refused, BDD_FALSE);
    note(&walk->not_rejoining, unseen_or_next, steps, tracker->rejoining);
    note(&walk->not_following, unseen_or_next, steps, tracker->following);
}

static void avoid(Bdd *answers, Bdd shield_set, Bdd unwanted)
{
    g_auto(Bdd) wanted = dd_not(unwanted);
    dd_prefer(answers, shield_set, wanted);
}

static void break_ties(const PositionWalk *walk, Bdd *answers)
{
    const Register *timer = walk->positions->timer;
    const Alphabet *alphabet = walk->positions->tracker->arena->alphabet;
    if (timer->now->len > 0) {
        g_auto(Bdd) idle = register_is(timer, 0);
        g_auto(Bdd) needless = dd_and_not(idle, alphabet->copying);
        avoid(answers, alphabet->shield_set, needless);
    }
    dd_prefer(answers, alphabet->shield_set, walk->positions->tracker->chasing);
    avoid(answers, alphabet->shield_set, walk->not_rejoining);
    avoid(answers, alphabet->shield_set, walk->not_following);
}

/* (X ∧ ¬adoptable) ∨ (in_sync ∧ ∃q. X ∧ adoptable) */
static Bdd after_adoption(const Tracker *tracker, Bdd positions)
{
    g_auto(Bdd) kept = dd_and_not(positions, tracker->adoptable);
    g_auto(Bdd) adopted =
        dd_and_exists(tracker->arena->combined->state_set, positions, tracker->adoptable);
    dd_and_with(&adopted, tracker->in_sync);
    return dd_or(kept, adopted);
}

/* ∃t, h, o, o'. answers(t, h, q, i, o, o') ∧ the steps of t, of h on (i, o) and of q on (i, o') */
static Bdd positions_after(const PositionWalk *walk, Bdd answers)
{
    const Positions *positions = walk->positions;
    const Automaton *combined = positions->tracker->arena->combined;
    g_auto(Bdd) moves = dd_and(answers, walk->timer_steps);
    g_auto(Bdd) past = dd_and(positions->bits->now_set, combined->alphabet->output_set);
    g_auto(Bdd) taken = dd_and_exists(past, moves, positions->tracker->steps);
    g_auto(Bdd) as_letters =
        dd_and_exists(combined->alphabet->shield_set, taken, combined->alphabet->copying);
    g_auto(Bdd) steps = register_exchanged(positions->bits, as_letters);
    g_auto(Bdd) reached = successors(combined, steps);
    return represented(combined, reached);
}

/* μX. unharmed ∨ positions_after(X ∧ answers(X)). A blind shield's answers change as X grows.
 * Tells whether there was always one. */
static bool walk_to_the_end(PositionWalk *walk)
{
    Positions *positions = walk->positions;
    g_auto(Bdd) fresh = register_is(positions->timer, 0);
    dd_and_with(&fresh, positions->tracker->unharmed);
    g_auto(Bdd) followed = BDD_FALSE;
    while (fresh != BDD_FALSE) {
        add_positions(walk, fresh);
        g_auto(Bdd) answers = dd_and_not(walk->tracked, walk->refused);
        g_auto(Bdd) answered = dd_exists(positions->tracker->arena->alphabet->shield_set, answers);
        if (answered != walk->tracked)
            return false;
        break_ties(walk, &answers);
        dd_and_with(&answers, positions->reached);
        dd_assign(&answers, dd_and_exists(positions->told, answers, positions->telling));
        g_auto(Bdd) new_answers = dd_and_not(answers, followed);
        dd_assign(&followed, dd_steal(&answers));
        dd_assign(&fresh, positions_after(walk, new_answers));
        dd_or_with(&positions->entered, fresh);
        if (positions->adopts)
            dd_assign(&fresh, after_adoption(positions->tracker, fresh));
        dd_and_not_with(&fresh, positions->reached);
    }
    dd_or_with(&positions->entered, positions->reached);
    return true;
}

static Bdd new_root_literal(guint roots_before)
{
    g_autoptr(Register) bit = register_new();
    register_widen(bit, 1, roots_before);
    return register_is(bit, 1);
}

Positions *positions_reached(const Tracker *tracker, Sight sight, guint steps, bool adopts)
{
    g_autoptr(Positions) positions = g_new(Positions, 1);
    *positions = (Positions){tracker,  sight,          adopts,         BDD_TRUE,
                             BDD_TRUE, register_new(), register_new(), .reached = BDD_FALSE};
    register_widen(positions->timer, steps, tracker->root_bits);
    register_add_all(positions->bits, positions->timer);
    register_add_all(positions->bits, tracker->bits);
    g_auto(PositionWalk) walk = {.positions = positions,
                                 .unseen = sight == SEES_ALL ? BDD_TRUE : tracker->bits->now_set,
                                 .timer_steps = timer_steps(positions->timer, steps, tracker)};
    if (sight == SEES_VIOLATIONS) {
        positions->told = new_root_literal(tracker->root_bits + positions->timer->now->len);
        positions->telling = dd_iff(positions->told, tracker->game->beliefs->violations);
    }
    return walk_to_the_end(&walk) ? g_steal_pointer(&positions) : NULL;
}

void positions_free(Positions *positions)
{
    register_free(positions->timer);
    register_free(positions->bits);
    dd_unref(positions->telling);
    dd_unref(positions->reached);
    dd_unref(positions->entered);
    dd_unref(positions->refused);
    g_free(positions);
}
