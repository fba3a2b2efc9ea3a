#include "strategy/passing.h"

#include "automaton/functions.h"
#include "strategy/corrections.h"
#include "strategy/simple_corrections.h"

static Lit breaking_nothing(const Strategy *strategy, const Monitor *monitor)
{
    Lit fine = strategy->is_safe;
    for (guint i = 0; i < monitor->premises->len; i++) {
        const Premise *premise = premise_at(monitor, i);
        fine = aig_and(strategy->monitor, fine,
                       aig_or(strategy->monitor, premise->kept, premise->was_broken));
    }
    return fine;
}

Strategy *passing_strategy(const Layout *layout, const Region *region, Bdd states, Bdd corrections,
                           Promise promise, Statistics *statistics)
{
    const Alphabet *alphabet = layout->alphabet;
    Strategy *strategy = strategy_in_region(layout, region);
    strategy->passes_safe = true;
    strategy->memory = dd_ref(states);
    strategy->care = violation_possible(layout, region);
    dd_and_with(&strategy->care, states);

    g_auto(Bdd) moves =
        corrections == NO_BDD ? dd_compose(alphabet->to_shield, region->safe) : dd_ref(corrections);
    dd_and_with(&moves, strategy->care);
    g_auto(Bdd) excused = properties_excused(layout, layout->monitor->properties);
    strategy->moves =
        promise.fewest ? fewest_for_unsafe_steps(alphabet, region->safe, excused, moves, statistics)
                       : keeping_assumptions(alphabet, excused, moves);
    dd_and_with(&strategy->moves, strategy->care);
    strategy->is_sparing = promise.fewest || reads_one_group(alphabet, strategy->moves);
    if (corrections == NO_BDD && !promise.fewest)
        strategy->is_a_move = breaking_nothing(strategy, layout->monitor);
    return strategy;
}
