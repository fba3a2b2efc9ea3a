#include "strategy/strategy.h"

Strategy *strategy_new(Automaton *combined)
{
    Strategy *strategy = g_new(Strategy, 1);
    *strategy = (Strategy){.combined = automaton_ref(combined),
                           .mode = g_array_new(FALSE, FALSE, sizeof(Variable)),
                           .next_mode = g_array_new(FALSE, FALSE, sizeof(Variable)),
                           .updates = bdd_array_new()};
    return strategy;
}

void strategy_free(Strategy *strategy)
{
    automaton_unref(strategy->combined);
    g_array_unref(strategy->mode);
    g_array_unref(strategy->next_mode);
    dd_unref(strategy->memory);
    dd_unref(strategy->care);
    dd_unref(strategy->moves);
    g_array_unref(strategy->updates);
    g_free(strategy);
}
