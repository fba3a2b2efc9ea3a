#include "solver/shortcuts.h"

#include "automaton/structure.h"
#include "game/evidence.h"
#include "game/first_violation.h"
#include "strategy/passing.h"
#include "support/attempt.h"
#include "support/options.h"

static bool has_valid_parts(const Solver *solver)
{
    g_autoptr(GPtrArray) valid = parts_of_kind(solver->layout->parts, true);
    return valid->len > 0;
}

static bool best_effort_is_stabilizing(const Solver *solver, const Specification *reachable)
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
    stage_note(statistics, "with cut points");
    return g_steal_pointer(&solver);
}

/* The corrections for k = 1, or BDD_FALSE. The region has more states than are reachable, so a win
 * counts, but a loss proves nothing. */
static Bdd corrections_on_whole_region(const Solver *solver)
{
    g_autoptr(Specification) specification = specification_within(solver->layout, solver->region);
    if (!specification->combined)
        return BDD_FALSE;
    g_autoptr(Arena) arena = arena_new(specification, solver->promise);
    g_autoptr(FirstViolation) game = first_violation_solve(arena, 1);
    return game->is_hopeless || game->least_k > 1 ? BDD_FALSE : dd_ref(game->corrections);
}

Strategy *strategy_for_k_1(const Solver *solver, Specification **reachable)
{
    if (!*reachable && best_effort_is_stabilizing(solver, NULL))
        return best_effort_strategy(solver, NULL);
    bool is_lost = has_valid_parts(solver);
    for (gint64 work = spare_work(solver); !*reachable; work *= 4) {
        g_auto(Bdd) corrections = BDD_FALSE;
        is_lost = is_lost || attempt_bdd(work, &corrections, corrections_on_whole_region(solver));
        if (corrections != BDD_FALSE)
            return passing_strategy(solver->layout, solver->region, solver->region->states,
                                    corrections, solver->promise);
        *reachable = reachable_within(solver, is_lost ? UNLIMITED : 4 * work);
    }
    return best_effort_is_stabilizing(solver, *reachable) ? best_effort_strategy(solver, *reachable)
                                                          : NULL;
}
