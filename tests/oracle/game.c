#include "game.h"

#include <string.h>

#include "numbering.h"

enum {
    MOST_WATCHES = 1500,
    RECOVERING = 2, /* the Büchi game's phase d */
};

static guint64 belief_successors(const Table *critical, guint64 belief, guint letter)
{
    guint64 successors = 0;
    for (guint state = 0; state < critical->len; state++)
        if (has_bit(belief, state) && table_next(critical, state, letter) != REFUSED)
            successors |= G_GUINT64_CONSTANT(1) << table_next(critical, state, letter);
    return successors;
}

static guint64 all_states(const Table *table)
{
    return table->len < MOST_WINNING_STATES ? (G_GUINT64_CONSTANT(1) << table->len) - 1
                                            : G_MAXUINT64;
}

static guint64 belief_after_violation(const Automata *automata, Variations variations,
                                      guint64 belief, guint letter)
{
    if (variations.resume_all)
        return all_states(automata->critical);
    guint64 meant = 0;
    for (guint output = 0; output < 1U << automata->problem->outputs; output++)
        meant |= belief_successors(automata->critical, belief,
                                   with_outputs(automata->problem, letter, output));
    return meant;
}

StepKind watch_step(const Automata *automata, Variations variations, guint k, Watch *watch,
                    guint letter)
{
    int valid = table_next(automata->valid, watch->valid, letter);
    if (valid == REFUSED)
        return STEP_RELEASES;
    watch->valid = (guint32)valid;
    guint64 followed = belief_successors(automata->critical, watch->belief, letter);
    if (followed != 0 || watch->belief == 0) {
        watch->belief = followed;
        watch->recovery -= watch->recovery > 0;
        return STEP_CORRECT;
    }
    if (watch->recovery > 1 && !variations.restart) {
        watch->belief = 0;
        watch->recovery = 0;
    } else {
        watch->belief = belief_after_violation(automata, variations, watch->belief, letter);
        watch->recovery = k;
    }
    return STEP_VIOLATES;
}

/* Where one letter takes a watch. In the Büchi game the shield may go on recovering instead. */
typedef struct {
    StepKind kind;
    guint target;
    bool may_linger;
    guint lingering;
} Move;

typedef struct {
    const Automata *automata;
    Numbering *watches;
    GArray *moves; /* Move, for each watch and letter */
} Arena;

static void arena_clear(Arena *arena)
{
    numbering_free(arena->watches);
    g_array_unref(arena->moves);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arena, arena_clear)

static Watch watch_at(const Arena *arena, guint number)
{
    return *(const Watch *)value_of(arena->watches, number);
}

static Move move_of(Arena *arena, Watch watch, guint letter, guint k, bool is_buchi)
{
    const Automata *automata = arena->automata;
    Move move = {.kind = watch_step(automata, automata->problem->variations, k, &watch, letter)};
    if (move.kind == STEP_RELEASES)
        return move;
    move.target = number_of(arena->watches, &watch);
    move.may_linger = is_buchi && watch.recovery == RECOVERING - 1;
    if (move.may_linger) {
        watch.recovery = RECOVERING;
        move.lingering = number_of(arena->watches, &watch);
    }
    return move;
}

/* It stops unfinished past `most_watches`. */
static Arena arena_for(const Automata *automata, guint k, bool is_buchi, guint most_watches)
{
    Arena arena = {automata, numbering_new(sizeof(Watch)), g_array_new(FALSE, FALSE, sizeof(Move))};
    number_of(arena.watches, &FIRST_WATCH);
    for (guint i = 0; i < numbered(arena.watches) && i <= most_watches; i++) {
        for (guint letter = 0; letter < letter_count(automata->problem); letter++) {
            Move move = move_of(&arena, watch_at(&arena, i), letter, k, is_buchi);
            g_array_append_val(arena.moves, move);
        }
    }
    return arena;
}

bool has_at_most_watches(const Automata *automata, guint most)
{
    if (automata->critical->len > MOST_WINNING_STATES || automata->whole->len > MOST_WINNING_STATES)
        return false;
    g_auto(Arena) arena = arena_for(automata, RECOVERING, true, most);
    return numbered(arena.watches) <= most;
}

bool is_small(const Automata *automata)
{
    return has_at_most_watches(automata, MOST_WATCHES);
}

/* Rules 4 and 5: the states of Q in which the shield may end a step. */
static guint64 answers(const Automata *automata, guint q, guint letter, Watch after)
{
    guint64 states = 0;
    for (guint output = 0; output < 1U << automata->problem->outputs; output++) {
        guint answer = with_outputs(automata->problem, letter, output);
        int next = table_next(automata->whole, q, answer);
        if (next != REFUSED && (answer == letter || !must_copy(after)))
            states |= G_GUINT64_CONSTANT(1) << next;
    }
    return states;
}

/* Sets of positions have a word for each watch, with a bit for each q. */
typedef struct {
    const guint64 *after_accepting;
    const guint64 *after_recovering;
} Goal;

static bool is_accepting(const Arena *arena, Move move, Watch after)
{
    bool restarts = move.kind == STEP_VIOLATES && arena->automata->problem->variations.restart;
    return after.recovery < RECOVERING || restarts;
}

/* The q in which the shield has an answer to every letter that meets the goal. */
static guint64 forcing(const Arena *arena, guint watch, Goal goal)
{
    const Automata *automata = arena->automata;
    guint letters = letter_count(automata->problem);
    guint64 states = all_states(automata->whole);
    for (guint letter = 0; letter < letters; letter++) {
        Move move = g_array_index(arena->moves, Move, watch * letters + letter);
        if (move.kind == STEP_RELEASES)
            continue;
        Watch after = watch_at(arena, move.target);
        guint64 good = is_accepting(arena, move, after) ? goal.after_accepting[move.target]
                                                        : goal.after_recovering[move.target];
        if (move.may_linger)
            good |= goal.after_recovering[move.lingering];
        for (guint q = 0; q < automata->whole->len; q++)
            if (has_bit(states, q) && !(answers(automata, q, letter, after) & good))
                states &= ~(G_GUINT64_CONSTANT(1) << q);
    }
    return states;
}

/* Updates `positions`, which the goal may refer to, until nothing changes. */
static void iterate(const Arena *arena, guint64 *positions, Goal goal)
{
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (guint watch = numbered(arena->watches); watch-- > 0;) {
            guint64 states = forcing(arena, watch, goal);
            has_changed |= states != positions[watch];
            positions[watch] = states;
        }
    }
}

static guint64 *all_positions(const Arena *arena)
{
    guint64 *positions = g_new0(guint64, numbered(arena->watches));
    for (guint watch = 0; watch < numbered(arena->watches); watch++)
        positions[watch] = all_states(arena->automata->whole);
    return positions;
}

struct WonPositions {
    Arena arena;
    guint64 *positions;
};

WonPositions *won_positions(const Automata *automata, guint k)
{
    WonPositions *won = g_new(WonPositions, 1);
    won->arena = arena_for(automata, k, false, G_MAXUINT);
    won->positions = all_positions(&won->arena);
    iterate(&won->arena, won->positions, (Goal){won->positions, won->positions});
    return won;
}

bool is_won(WonPositions *won, Watch watch, guint q)
{
    return has_bit(won->positions[number_of(won->arena.watches, &watch)], q);
}

void won_positions_free(WonPositions *won)
{
    arena_clear(&won->arena);
    g_free(won->positions);
    g_free(won);
}

bool has_shield(const Automata *automata, guint k)
{
    g_autoptr(WonPositions) won = won_positions(automata, k);
    return is_won(won, FIRST_WATCH, 0);
}

bool has_some_shield(const Automata *automata)
{
    g_auto(Arena) arena = arena_for(automata, RECOVERING, true, G_MAXUINT);
    gsize size = numbered(arena.watches) * sizeof(guint64);
    g_autofree guint64 *winning = all_positions(&arena);
    for (;;) {
        g_autofree guint64 *attracted = g_malloc0(size);
        iterate(&arena, attracted, (Goal){winning, attracted});
        if (memcmp(attracted, winning, size) == 0)
            return has_bit(winning[0], 0);
        memcpy(winning, attracted, size);
    }
}
