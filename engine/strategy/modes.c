/* All nodes start in one mode. Each round splits the modes whose nodes disagree, first fit, until
 * none does. At worst every node ends in a mode of its own, which is the paper's shield. */
#include "strategy/modes.h"

typedef struct {
    guint parent;  /* the mode that its nodes had in the round before */
    Bdd states;    /* in which it occurs */
    Bdd owed;      /* over state and letter */
    Bdd forbidden; /* over those, the shield's outputs and the next mode */
} Mode;

typedef struct {
    Positions *positions;
    const Game *game;
    guint *mode_of; /* by node */
    GArray *modes;
    GArray *next_mode;
    Bdd answer_set; /* the shield's outputs and the next mode */
} Sorting;

static void mode_clear(Mode *mode)
{
    release(mode->states);
    release(mode->owed);
    release(mode->forbidden);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Mode, mode_clear)

static GArray *modes_new(void)
{
    GArray *modes = g_array_new(FALSE, TRUE, sizeof(Mode));
    g_array_set_clear_func(modes, (GDestroyNotify)mode_clear);
    return modes;
}

static Bdd code_of(const GArray *bits, guint mode)
{
    return number_cube((const Variable *)bits->data, bits->len, mode);
}

/* The mode that one node would have to itself. */
static Mode demands_of(Sorting *sorting, guint number)
{
    const Node *node = sorting->game->nodes->pdata[number];
    g_auto(Bdd) letters = BDD_FALSE;
    g_auto(Bdd) copying = BDD_FALSE;
    g_auto(Bdd) correcting = BDD_FALSE;
    for (guint i = 0; i < node->outgoing->len; i++) {
        const Arc *arc = &g_array_index(node->outgoing, Arc, i);
        g_auto(Bdd) next_mode = code_of(sorting->next_mode, sorting->mode_of[arc->target]);
        g_auto(Bdd) copied = BDD_FALSE;
        g_auto(Bdd) corrected = BDD_FALSE;
        arc_answers(sorting->positions, arc, &copied, &corrected);
        narrow(&copied, next_mode);
        narrow(&corrected, next_mode);
        widen(&copying, copied);
        widen(&correcting, corrected);
        widen(&letters, arc->move->letters);
    }
    narrow(&copying, sorting->game->arena->alphabet->copying);
    g_auto(Bdd) answers = either(copying, correcting);
    Mode mode = {.parent = sorting->mode_of[number],
                 .states = keep(bdd_at(sorting->positions->reached, number))};
    mode.owed = both(mode.states, letters);
    mode.forbidden = without(mode.owed, answers);
    return mode;
}

static bool can_join(const Sorting *sorting, const Mode *mode, const Mode *node)
{
    if (mode->parent != node->parent)
        return false;
    if (!overlap(mode->states, node->states))
        return true;
    g_auto(Bdd) forbidden = both(mode->forbidden, node->owed);
    widen(&forbidden, node->forbidden);
    g_auto(Bdd) unanswered = for_all(sorting->answer_set, forbidden);
    return unanswered == BDD_FALSE;
}

static guint join_first_fit(const Sorting *sorting, GArray *modes, const Mode *node)
{
    guint index = 0;
    while (index < modes->len && !can_join(sorting, &g_array_index(modes, Mode, index), node))
        index++;
    if (index == modes->len)
        g_array_append_val(modes, ((Mode){.parent = node->parent}));
    Mode *mode = &g_array_index(modes, Mode, index);
    widen(&mode->states, node->states);
    widen(&mode->owed, node->owed);
    widen(&mode->forbidden, node->forbidden);
    return index;
}

/* Tells whether a mode was split. If none was, each kept its number. */
static bool split_modes(Sorting *sorting)
{
    guint node_count = sorting->game->nodes->len;
    GArray *modes = modes_new();
    guint *mode_of = g_new0(guint, node_count);
    for (guint number = 0; number < node_count; number++) {
        if (bdd_at(sorting->positions->reached, number) == BDD_FALSE)
            continue;
        g_auto(Mode) demands = demands_of(sorting, number);
        mode_of[number] = join_first_fit(sorting, modes, &demands);
    }
    bool has_split = modes->len > sorting->modes->len;
    g_array_unref(sorting->modes);
    g_free(sorting->mode_of);
    sorting->modes = modes;
    sorting->mode_of = mode_of;
    while (1U << sorting->next_mode->len < modes->len) {
        Variable bit = new_variable();
        g_array_append_val(sorting->next_mode, bit);
        narrow(&sorting->answer_set, literal(bit, true));
    }
    return has_split;
}

Bdd letters_ever_owed(const Specification *specification)
{
    return exists(specification->valid->state_set, specification->valid->allowed);
}

static bool fail_safe_occurs(const Sorting *sorting)
{
    const Game *game = sorting->game;
    for (guint number = 0; number < game->nodes->len; number++) {
        const Node *node = game->nodes->pdata[number];
        if (bdd_at(sorting->positions->reached, number) == BDD_FALSE || !can_fail_safe(game, node))
            continue;
        g_auto(Bdd) violations = violating_letters(game->monitor, node->belief);
        if (violations != BDD_FALSE)
            return true;
    }
    return false;
}

/* Fail-safe needs no mode of its own. Any will do, as long as each has a safe answer to every
 * letter, and each state occurs in one. */
static void provide_for_fail_safe(Strategy *strategy, const Specification *specification)
{
    const Automaton *tracked = strategy->tracked;
    g_auto(Bdd) mode_set =
        variable_set((const Variable *)strategy->mode->data, strategy->mode->len);
    g_auto(Bdd) occurring = exists(mode_set, strategy->memory);
    g_auto(Bdd) added = code_of(strategy->mode, 0);
    g_auto(Bdd) letters = letters_ever_owed(specification);
    narrow(&added, tracked->states);
    subtract(&added, occurring);
    widen(&strategy->memory, added);
    assign(&strategy->owed, both(strategy->memory, letters));
}

/* The safe answers that keep the memory among what can occur. */
static Bdd safe_answers(const Strategy *strategy)
{
    const Automaton *tracked = strategy->tracked;
    g_autoptr(Substitution) to_next = substitution_new();
    for (guint i = 0; i < strategy->mode->len; i++)
        substitution_add(to_next, g_array_index(strategy->mode, Variable, i),
                         literal(g_array_index(strategy->next_mode, Variable, i), true));
    g_auto(Bdd) memory_after = substitute(to_next, strategy->memory);
    g_auto(Bdd) targets = simplified(memory_after, tracked->states);
    g_auto(Bdd) steps = steps_into(tracked, targets);
    return substitute(tracked->alphabet->to_shield, steps);
}

static Strategy *assemble(const Sorting *sorting)
{
    const Arena *arena = sorting->game->arena;
    Strategy *strategy = strategy_new(arena->shield);
    for (guint i = 0; i < sorting->next_mode->len; i++) {
        Variable bit = root_variable(i);
        g_array_append_val(strategy->mode, bit);
        g_array_append_val(strategy->next_mode, g_array_index(sorting->next_mode, Variable, i));
    }
    g_auto(Bdd) forbidden = BDD_FALSE;
    for (guint i = 0; i < sorting->modes->len; i++) {
        const Mode *mode = &g_array_index(sorting->modes, Mode, i);
        g_auto(Bdd) code = code_of(strategy->mode, i);
        assign(&strategy->memory, if_then_else(code, mode->states, strategy->memory));
        assign(&strategy->owed, if_then_else(code, mode->owed, strategy->owed));
        assign(&forbidden, if_then_else(code, mode->forbidden, forbidden));
    }
    if (fail_safe_occurs(sorting))
        provide_for_fail_safe(strategy, arena->specification);
    g_auto(Bdd) safe = safe_answers(strategy);
    strategy->moves = without(strategy->owed, forbidden);
    narrow(&strategy->moves, safe);
    return strategy;
}

Strategy *strategy_with_modes(Positions *positions)
{
    const Game *game = positions->game;
    Sorting sorting = {.positions = positions,
                       .game = game,
                       .mode_of = g_new0(guint, game->nodes->len),
                       .modes = g_array_set_size(modes_new(), 1),
                       .next_mode = g_array_new(FALSE, FALSE, sizeof(Variable)),
                       .answer_set = keep(game->arena->alphabet->shield_set)};
    while (split_modes(&sorting))
        continue;
    Strategy *strategy = assemble(&sorting);
    g_free(sorting.mode_of);
    g_array_unref(sorting.modes);
    g_array_unref(sorting.next_mode);
    release(sorting.answer_set);
    return strategy;
}
