#include "solver/solver.h"

#include "automaton/inclusion.h"
#include "strategy/passing.h"
#include "support/attempt.h"
#include "support/options.h"
#include "support/work.h"

Solver *solver_new(const Monitor *monitor, const bool *cuts, Promise promise, gint64 work,
                   Statistics *statistics)
{
    dd_restart();
    dd_sift(true);
    Solver *solver = g_new(Solver, 1);
    *solver = (Solver){promise, statistics, dd_nodes_made(), .layout = layout_new(monitor, cuts)};
    if (promise.kind != PROMISE_RESILIENT)
        solver->region =
            attempt(work, region_free, winning_region(solver->layout, solver->layout->parts));
    if (solver->region)
        found_realizable(statistics);
    return solver;
}

void solver_free(Solver *solver)
{
    g_clear_pointer(&solver->region, region_free);
    layout_free(solver->layout);
    g_free(solver);
    dd_sift(false);
}

bool has_valid_parts(const Solver *solver)
{
    g_autoptr(GPtrArray) valid = parts_of_kind(solver->layout->parts, true);
    return valid->len > 0;
}

gint64 spare_work(const Solver *solver)
{
    return options.spare_work +
           (dd_nodes_made() - solver->nodes_before) * options.spare_work_percent / 100;
}

Specification *reachable_within(const Solver *solver, gint64 work)
{
    if (!solver->region || work / REACHING_WORK_PER_NODE < dd_size(solver->region->safe))
        return NULL;
    return attempt(work, specification_free,
                   specification_reachable(solver->layout, solver->region));
}

/* Sifting would take most of so small a budget. */
bool find_classes(const Specification *reachable, gint64 work)
{
    bool was_sifting = dd_sift(false);
    Decided is_found = attempt_decision(work, representatives(reachable->combined) != BDD_FALSE);
    dd_sift(was_sifting);
    return is_found == DECIDED_YES;
}

Strategy *best_effort_strategy(const Solver *solver, const Specification *reachable)
{
    Bdd states = reachable ? reachable->combined->states : solver->region->states;
    return passing_strategy(solver->layout, solver->region, states, NO_BDD, solver->promise,
                            solver->statistics);
}
