#include "solver/solver.h"

#include "automaton/inclusion.h"
#include "support/attempt.h"
#include "support/options.h"
#include "support/work.h"

Solver *solver_new(const Monitor *monitor, const bool *cuts, Rules rules, int effort,
                   Statistics *statistics)
{
    dd_restart();
    dd_sift(true);
    Solver *solver = g_new(Solver, 1);
    *solver = (Solver){rules,     effort,          statistics,
                       dd_work(), dd_nodes_made(), .layout = layout_new(monitor, cuts)};
    return solver;
}

void solver_free(Solver *solver)
{
    g_clear_pointer(&solver->reachable, specification_free);
    g_clear_pointer(&solver->region, region_free);
    layout_free(solver->layout);
    g_free(solver);
    dd_sift(false);
}

gint64 spare_work(const Solver *solver)
{
    return options.spare_work +
           (dd_nodes_made() - solver->nodes_before) * options.spare_work_percent / 100;
}

bool find_region(Solver *solver, gint64 work)
{
    attempt_begin(work);
    solver->region = winning_region(solver->layout, solver->layout->parts);
    attempt_end_old();
    return solver->region != NULL;
}

bool find_reachable(Solver *solver, gint64 work)
{
    if (solver->reachable || !solver->region || work / 2 <= solver->work_on_reachable)
        return solver->reachable != NULL;
    if (work / REACHING_WORK_PER_NODE < dd_size(solver->region->safe))
        return false;
    attempt_begin(work);
    solver->reachable = specification_reachable(solver->layout, solver->region);
    if (!attempt_end_old()) {
        g_clear_pointer(&solver->reachable, specification_free);
        solver->work_on_reachable = work;
    }
    return solver->reachable != NULL;
}

bool find_classes(Solver *solver, gint64 work)
{
    if (solver->knows_classes || work / 2 <= solver->work_on_classes)
        return solver->knows_classes;
    solver->work_on_classes = work;
    gint64 end = dd_work() + 2 * work;
    if (!find_reachable(solver, work))
        return false;
    attempt_begin(end - dd_work());
    representatives(solver->reachable->combined);
    return solver->knows_classes = attempt_end_old();
}

Passing solver_passing(const Solver *solver, Bdd corrections)
{
    Bdd states = solver->reachable ? solver->reachable->combined->states : solver->region->states;
    return (Passing){solver->layout, solver->region, states, corrections, solver->rules};
}
