#include "solver/shortcuts.h"

#include "automaton/structure.h"
#include "game/evidence.h"
#include "game/first_violation.h"
#include "support/attempt.h"
#include "support/options.h"

bool best_effort_is_stabilizing(const Solver *solver, const Specification *reachable)
{
    Bdd states = reachable ? reachable->combined->states : solver->region->states;
    return !has_valid_parts(solver) && !solver->promise.resume_all &&
           has_one_way_on(solver->layout, solver->region, states);
}

Solver *solve_by_cut_points(const Monitor *monitor, Promise promise, Statistics *statistics)
{
    g_autofree bool *cuts = cut_points(monitor);
    if (!cuts)
        return NULL;
    gint64 work = aig_node_count(monitor->aig) * options.cut_work_per_gate;
    g_autoptr(Solver) solver = solver_new(monitor, cuts, promise, work, statistics);
    if (!solver->region)
        return NULL;
    if (promise.kind == PROMISE_STABILIZING &&
        attempt_decision(work, best_effort_is_stabilizing(solver, NULL)) != DECIDED_YES)
        return NULL;
    if (promise.kind == PROMISE_STABILIZING)
        found_shield_for(statistics, 1);
    stage_note(statistics, "with cut points");
    return g_steal_pointer(&solver);
}

Bdd corrections_for_k_1(const Specification *whole, Promise promise)
{
    g_autoptr(Arena) arena = arena_new(whole, promise);
    g_autoptr(FirstViolation) game = first_violation_solve(arena, 1);
    return game->is_hopeless || game->least_k > 1 ? BDD_FALSE : dd_ref(game->corrections);
}
