#include "strategy/choose.h"

#include <string.h>

#include "strategy/modal.h"

enum {
    MOST_NODES_FOR_BOTH_HABITS = 200, /* larger games get the one that usually does best */
    MOST_NUMBERED_MODES = 16,
};

static GPtrArray *starting_with(Strategy *strategy)
{
    GPtrArray *strategies = g_ptr_array_new_with_free_func((GDestroyNotify)strategy_free);
    g_ptr_array_add(strategies, strategy);
    return strategies;
}

static Strategy *strategy_for(const Positions *positions)
{
    g_autoptr(Modes) modes = modes_by_difference(positions);
    g_autoptr(Modes) merged = modes_merged(modes, positions->game->arena->combined);
    /* Many modes that will not merge hold a part of the design's state, best kept as it is. */
    if (merged->list->len > MOST_NUMBERED_MODES && merged->list->len > modes->list->len / 2) {
        guint width = 0;
        g_autofree guint *codes = spelled_codes(modes, positions->game->arena->combined, &width);
        if (codes)
            return strategy_with_modes(positions, modes, codes, width);
    }
    return strategy_with_modes(positions, merged, NULL, merged->number_bits->len);
}

static bool answer_alike(const Positions *a, const Positions *b)
{
    return memcmp(a->answers->data, b->answers->data, a->answers->len * sizeof(Bdd)) == 0;
}

/* Of two strategies, one that needs more mode bits is rarely the smaller. */
static void add_rival(GPtrArray *strategies, Strategy *rival)
{
    guint bits = ((const Strategy *)strategies->pdata[0])->mode->len;
    guint rival_bits = rival->mode->len;
    g_ptr_array_add(strategies, rival);
    if (rival_bits != bits)
        g_ptr_array_remove_index(strategies, rival_bits < bits ? 0 : 1);
}

GPtrArray *winning_strategies(const Decision *decision)
{
    const Game *game = decision->game;
    g_autoptr(Positions) following = positions_reached(game, HABIT_FOLLOWING);
    GPtrArray *strategies = starting_with(strategy_for(following));
    if (game->nodes->len <= MOST_NODES_FOR_BOTH_HABITS) {
        g_autoptr(Positions) passing = positions_reached(game, HABIT_PASSING);
        if (!answer_alike(following, passing))
            add_rival(strategies, strategy_for(passing));
    }
    return strategies;
}
