#include "strategy/strategy.h"
#include "aig/copy.h"
#include "strategy/gates.h"
#include "support/attempt.h"

Strategy *strategy_new(const Alphabet *alphabet, Aig *monitor)
{
    Strategy *strategy = g_new(Strategy, 1);
    *strategy = (Strategy){.alphabet = alphabet,
                           .monitor = monitor,
                           .variables = g_array_new(FALSE, FALSE, sizeof(Variable)),
                           .bits = g_array_new(FALSE, FALSE, sizeof(StateBit)),
                           .mode = g_array_new(FALSE, FALSE, sizeof(Variable)),
                           .next_mode = g_array_new(FALSE, FALSE, sizeof(Variable)),
                           .is_sparing = true,
                           .updates = bdd_array_new(),
                           .adopted = BDD_TRUE,
                           .next_states = BDD_TRUE};
    return strategy;
}

Strategy *strategy_in_region(const Layout *layout, const Region *region)
{
    Strategy *strategy = strategy_new(layout->alphabet, aig_copy(layout->monitor->aig, 0));
    g_array_append_vals(strategy->variables, layout->variables,
                        aig_node_count(layout->monitor->aig));
    g_array_append_vals(strategy->bits, layout->bits->data, layout->bits->len);
    strategy->is_safe =
        staying_gates(strategy->monitor, layout, layout->monitor->properties, region);
    strategy->safe = dd_ref(region->safe);
    return strategy;
}

void strategy_free(Strategy *strategy)
{
    aig_free(strategy->monitor);
    g_array_unref(strategy->variables);
    g_array_unref(strategy->bits);
    dd_unref(strategy->safe);
    g_array_unref(strategy->mode);
    g_array_unref(strategy->next_mode);
    dd_unref(strategy->memory);
    g_free(strategy->answers);
    dd_unref(strategy->care);
    dd_unref(strategy->moves);
    dd_unref(strategy->violating);
    dd_unref(strategy->proper);
    aig_free(strategy->watcher);
    g_array_unref(strategy->updates);
    dd_unref(strategy->adopted);
    dd_unref(strategy->next_states);
    g_free(strategy);
}

bool is_adopted(const Strategy *strategy, StateBit bit)
{
    return dd_reads(strategy->adopted, bit.after);
}

Substitution *strategy_step(const Strategy *strategy, const Automaton *combined)
{
    Substitution *step = substitution_new();
    for (guint i = 0; i < combined->bits->len; i++) {
        StateBit bit = state_bit(combined, i);
        g_auto(Bdd) next = is_adopted(strategy, bit) ? dd_literal(bit.after, true)
                                                     : dd_compose(combined->alphabet->to_shield,
                                                                  bdd_at(combined->next, i));
        substitution_add(step, bit.now, next);
    }
    return step;
}

bool strategy_is_complete(const Strategy *strategy)
{
    g_auto(Bdd) choices =
        dd_set((const Variable *)strategy->next_mode->data, strategy->next_mode->len);
    dd_and_with(&choices, strategy->alphabet->shield_set);
    g_auto(Bdd) answered = dd_exists(choices, strategy->moves);
    g_auto(Bdd) remembered = dd_exists(strategy->adopted, strategy->next_states);
    return (answered == strategy->care && dd_leq(strategy->care, strategy->memory) &&
            dd_leq(strategy->moves, remembered)) ||
           attempt_is_spent();
}
