#include "strategy/choose.h"

#include "strategy/modes.h"

/* Larger games get the one habit that usually does best. */
enum {
    MOST_NODES_FOR_BOTH_HABITS = 200
};

/* Remembers the state alone: passes what is safe, and otherwise takes one of `corrections`. */
static Strategy *passing_strategy(const Specification *specification, Bdd corrections)
{
    const Alphabet *alphabet = specification->alphabet;
    const Automaton *whole = specification->whole;
    g_auto(Bdd) excused = substitute(alphabet->to_shield, whole->excused);
    g_auto(Bdd) honest = negation(excused);
    g_auto(Bdd) chosen = keep(corrections);
    prefer(&chosen, alphabet->shield_set, honest);

    Strategy *strategy = strategy_new(specification->whole);
    g_auto(Bdd) letters = letters_ever_owed(specification);
    strategy->memory = keep(whole->states);
    strategy->owed = both(whole->states, letters);
    strategy->moves = if_then_else(whole->allowed, alphabet->copying, chosen);
    narrow(&strategy->moves, strategy->owed);
    return strategy;
}

static GPtrArray *starting_with(Strategy *strategy)
{
    GPtrArray *strategies = g_ptr_array_new_with_free_func((GDestroyNotify)strategy_free);
    g_ptr_array_add(strategies, strategy);
    return strategies;
}

GPtrArray *best_effort_strategies(const Specification *specification)
{
    g_auto(Bdd) safe =
        substitute(specification->alphabet->to_shield, specification->whole->allowed);
    return starting_with(passing_strategy(specification, safe));
}

static Strategy *strategy_with(const Game *game, Habit habit)
{
    g_autoptr(Positions) positions = positions_reached(game, habit);
    return strategy_with_modes(positions);
}

static int compare_modes(gconstpointer a, gconstpointer b)
{
    return (int)(*(Strategy *const *)a)->mode->len - (int)(*(Strategy *const *)b)->mode->len;
}

/* One that needs more mode bits than another is rarely smaller. */
static void keep_leanest(GPtrArray *strategies)
{
    g_ptr_array_sort(strategies, compare_modes);
    const Strategy *first = strategies->pdata[0];
    for (guint i = strategies->len; i-- > 1;) {
        const Strategy *other = strategies->pdata[i];
        if (other->mode->len > first->mode->len || other->moves == first->moves)
            g_ptr_array_remove_index(strategies, i);
    }
}

GPtrArray *winning_strategies(const Decision *decision)
{
    const Game *game = decision->game;
    if (!game)
        return starting_with(
            passing_strategy(decision->arena->specification, decision->first_mistake->corrections));
    GPtrArray *strategies = starting_with(strategy_with(game, HABIT_FOLLOWING));
    if (game->nodes->len <= MOST_NODES_FOR_BOTH_HABITS)
        g_ptr_array_add(strategies, strategy_with(game, HABIT_PASSING));
    keep_leanest(strategies);
    return strategies;
}
