#include "strategy/passing.h"

#include "strategy/corrections.h"

Bdd passing_corrections(const Passing *passing)
{
    return passing->corrections != NO_BDD
               ? dd_ref(passing->corrections)
               : dd_compose(passing->layout->alphabet->to_shield, passing->region->safe);
}

Strategy *passing_strategy(const Passing *passing, const Specification *specification)
{
    const Automaton *combined = specification->combined;
    g_auto(Bdd) letters = letters_ever_valid(specification);
    Strategy *strategy = strategy_new(specification->combined);
    strategy->memory = dd_ref(combined->states);
    strategy->care = dd_and(combined->states, letters);

    g_auto(Bdd) moves = passing_corrections(passing);
    dd_and_with(&moves, strategy->care);
    dd_assign(&moves, dd_ite(combined->allowed, combined->alphabet->copying, moves));
    dd_and_with(&moves, strategy->care);
    strategy->moves = acceptable_moves(combined, passing->rules, moves);
    g_assert(strategy_is_complete(strategy));
    return strategy;
}
