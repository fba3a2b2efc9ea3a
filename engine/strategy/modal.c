#include "strategy/modal.h"

Bdd letters_ever_owed(const Specification *specification)
{
    return dd_exists(specification->valid->state_set, specification->valid->allowed);
}

static bool fail_safe_occurs(const Positions *positions)
{
    const Game *game = positions->game;
    for (guint number = 0; number < game->nodes->len; number++) {
        const Node *node = game->nodes->pdata[number];
        if (bdd_at(positions->reached, number) == BDD_FALSE || !can_fail_safe(game, node))
            continue;
        g_auto(Bdd) violations = violating_letters(game->monitor, node->belief);
        if (violations != BDD_FALSE)
            return true;
    }
    return false;
}

/* The safe answers that keep the memory among what can occur. */
static Bdd safe_answers(const Strategy *strategy)
{
    const Automaton *combined = strategy->combined;
    g_autoptr(Substitution) to_next = substitution_new();
    for (guint i = 0; i < strategy->mode->len; i++)
        substitution_add(to_next, g_array_index(strategy->mode, Variable, i),
                         dd_literal(g_array_index(strategy->next_mode, Variable, i), true));
    g_auto(Bdd) memory_after = dd_compose(to_next, strategy->memory);
    g_auto(Bdd) targets = dd_restrict(memory_after, combined->states);
    g_auto(Bdd) steps = steps_into(combined, targets);
    return dd_compose(combined->alphabet->to_shield, steps);
}

/* Fail-safe needs no mode of its own. Any will do, as long as each has a safe answer to every
 * letter, and each state occurs in one. */
static void provide_for_fail_safe(Strategy *strategy, const Specification *specification)
{
    const Automaton *combined = strategy->combined;
    g_auto(Bdd) mode_set = dd_set((const Variable *)strategy->mode->data, strategy->mode->len);
    g_auto(Bdd) occurring = dd_exists(mode_set, strategy->memory);
    g_auto(Bdd) added = mode_number(strategy->mode, 0);
    g_auto(Bdd) letters = letters_ever_owed(specification);
    dd_and_with(&added, combined->states);
    dd_and_not_with(&added, occurring);
    dd_or_with(&strategy->memory, added);
    g_auto(Bdd) safe = safe_answers(strategy);
    dd_assign(&strategy->moves, dd_ite(strategy->owed, strategy->moves, safe));
    dd_assign(&strategy->owed, dd_and(strategy->memory, letters));
    dd_and_with(&strategy->moves, strategy->owed);
}

/* Over a mode's number and its code as the next mode. */
static Bdd coding_of(const Strategy *strategy, const Modes *modes, const guint *codes)
{
    Bdd coding = BDD_FALSE;
    for (guint i = 0; i < modes->list->len; i++) {
        g_auto(Bdd) number = mode_number(modes->number_bits, i);
        g_auto(Bdd) code = mode_number(strategy->next_mode, codes ? codes[i] : i);
        dd_assign(&coding, dd_ite(number, code, coding));
    }
    return coding;
}

Strategy *strategy_with_modes(const Positions *positions, const Modes *modes, const guint *codes,
                              guint width)
{
    const Arena *arena = positions->game->arena;
    Strategy *strategy = strategy_new(arena->combined);
    for (guint i = 0; i < width; i++) {
        Variable now = dd_root_variable(i);
        Variable next = dd_new_variable();
        g_array_append_val(strategy->mode, now);
        g_array_append_val(strategy->next_mode, next);
    }
    g_auto(Bdd) coding = coding_of(strategy, modes, codes);
    g_auto(Bdd) number_set =
        dd_set((const Variable *)modes->number_bits->data, modes->number_bits->len);
    for (guint i = 0; i < modes->list->len; i++) {
        const Mode *mode = &g_array_index(modes->list, Mode, i);
        g_auto(Bdd) code = mode_number(strategy->mode, codes ? codes[i] : i);
        g_auto(Bdd) moves = dd_and_exists(number_set, mode->next, coding);
        dd_and_with(&moves, mode->answers);
        dd_assign(&strategy->memory, dd_ite(code, bdd_at(modes->states, i), strategy->memory));
        dd_assign(&strategy->owed, dd_ite(code, mode->owed, strategy->owed));
        dd_assign(&strategy->moves, dd_ite(code, moves, strategy->moves));
    }
    if (fail_safe_occurs(positions))
        provide_for_fail_safe(strategy, arena->specification);
    return strategy;
}
