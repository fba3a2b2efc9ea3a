#include "strategy/strategy.h"

Strategy *strategy_new(Automaton *tracked)
{
    Strategy *strategy = g_new(Strategy, 1);
    *strategy = (Strategy){.tracked = automaton_ref(tracked),
                           .mode = g_array_new(FALSE, FALSE, sizeof(Variable)),
                           .next_mode = g_array_new(FALSE, FALSE, sizeof(Variable))};
    return strategy;
}

void strategy_free(Strategy *strategy)
{
    automaton_unref(strategy->tracked);
    g_array_unref(strategy->mode);
    g_array_unref(strategy->next_mode);
    release(strategy->memory);
    release(strategy->owed);
    release(strategy->moves);
    g_free(strategy);
}
