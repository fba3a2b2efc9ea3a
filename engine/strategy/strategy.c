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

bool strategy_is_complete(const Strategy *strategy)
{
    g_auto(Bdd) choices =
        dd_set((const Variable *)strategy->next_mode->data, strategy->next_mode->len);
    dd_and_with(&choices, strategy->combined->alphabet->shield_set);
    g_auto(Bdd) answered = dd_exists(choices, strategy->moves);
    return (answered == strategy->care && dd_leq(strategy->care, strategy->memory)) ||
           dd_budget_spent();
}
