#include "strategy/modal.h"

Bdd letters_ever_owed(const Specification *specification)
{
    return exists(specification->valid->state_set, specification->valid->allowed);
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

/* Fail-safe needs no mode of its own. Any will do, as long as each has a safe answer to every
 * letter, and each state occurs in one. */
static void provide_for_fail_safe(Strategy *strategy, const Specification *specification)
{
    const Automaton *tracked = strategy->tracked;
    g_auto(Bdd) mode_set =
        variable_set((const Variable *)strategy->mode->data, strategy->mode->len);
    g_auto(Bdd) occurring = exists(mode_set, strategy->memory);
    g_auto(Bdd) added = mode_number(strategy->mode, 0);
    g_auto(Bdd) letters = letters_ever_owed(specification);
    narrow(&added, tracked->states);
    subtract(&added, occurring);
    widen(&strategy->memory, added);
    g_auto(Bdd) safe = safe_answers(strategy);
    assign(&strategy->moves, if_then_else(strategy->owed, strategy->moves, safe));
    assign(&strategy->owed, both(strategy->memory, letters));
    narrow(&strategy->moves, strategy->owed);
}

/* Over a mode's number and its code as the next mode. */
static Bdd coding_of(const Strategy *strategy, const Modes *modes, const guint *codes)
{
    Bdd coding = BDD_FALSE;
    for (guint i = 0; i < modes->list->len; i++) {
        g_auto(Bdd) number = mode_number(modes->number_bits, i);
        g_auto(Bdd) code = mode_number(strategy->next_mode, codes ? codes[i] : i);
        assign(&coding, if_then_else(number, code, coding));
    }
    return coding;
}

Strategy *strategy_with_modes(const Positions *positions, const Modes *modes, const guint *codes,
                              guint width)
{
    const Arena *arena = positions->game->arena;
    Strategy *strategy = strategy_new(arena->shield);
    for (guint i = 0; i < width; i++) {
        Variable now = root_variable(i);
        Variable next = new_variable();
        g_array_append_val(strategy->mode, now);
        g_array_append_val(strategy->next_mode, next);
    }
    g_auto(Bdd) coding = coding_of(strategy, modes, codes);
    g_auto(Bdd) number_set =
        variable_set((const Variable *)modes->number_bits->data, modes->number_bits->len);
    for (guint i = 0; i < modes->list->len; i++) {
        const Mode *mode = &g_array_index(modes->list, Mode, i);
        g_auto(Bdd) code = mode_number(strategy->mode, codes ? codes[i] : i);
        g_auto(Bdd) moves = exists_both(number_set, mode->next, coding);
        narrow(&moves, mode->answers);
        assign(&strategy->memory, if_then_else(code, bdd_at(modes->states, i), strategy->memory));
        assign(&strategy->owed, if_then_else(code, mode->owed, strategy->owed));
        assign(&strategy->moves, if_then_else(code, moves, strategy->moves));
    }
    if (fail_safe_occurs(positions))
        provide_for_fail_safe(strategy, arena->specification);
    return strategy;
}
