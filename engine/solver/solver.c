#include "solver/solver.h"

#include "automaton/inclusion.h"
#include "strategy/passing.h"
#include "support/clusters.h"
#include "support/options.h"
#include "support/work.h"

static Layout *in_fresh_table(const Monitor *monitor)
{
    dd_restart();
    dd_sift(true);
    return layout_new(monitor);
}

Solver *solver_new(const Monitor *monitor, Promise promise, Statistics *statistics)
{
    Solver *solver = g_new(Solver, 1);
    *solver = (Solver){promise, statistics, dd_nodes_made(), .layout = in_fresh_table(monitor)};
    return solver;
}

static bool has_region(Solver *solver)
{
    solver->region = winning_region(solver->layout, solver->layout->monitor->properties);
    return solver->region != NULL;
}

Decided find_region(Solver *solver, gint64 work)
{
    stage_begin(solver->statistics, "region");
    Decided is_won = attempt_decision(work, has_region(solver));
    if (is_won == DECIDED_YES)
        found_realizable(solver->statistics);
    else
        g_clear_pointer(&solver->region, region_free);
    /* What was given up has left a large table, in which sifting would start too late. */
    if (is_won == UNDECIDED) {
        const Monitor *monitor = solver->layout->monitor;
        layout_free(solver->layout);
        solver->layout = in_fresh_table(monitor);
    }
    return is_won;
}

void solver_free(Solver *solver)
{
    g_clear_pointer(&solver->region, region_free);
    g_clear_pointer(&solver->anchors, g_array_unref);
    layout_free(solver->layout);
    g_free(solver);
    dd_sift(false);
}

gint64 spare_work(const Solver *solver)
{
    return options.spare_work +
           (dd_nodes_made() - solver->nodes_before) * options.spare_work_percent / 100;
}

static BddArray *steps_of_delays(const Layout *layout)
{
    g_autoptr(Automaton) all =
        automaton_on_latches(layout, layout->monitor->properties, BDD_TRUE, BDD_TRUE);
    g_autoptr(BddArray) steps = bdd_array_new();
    for (guint i = all->bits->len; i-- > 0;) {
        g_auto(Bdd) by_signals = dd_exists(all->state_set, bdd_at(all->next, i));
        if (by_signals == bdd_at(all->next, i))
            bdd_array_add(steps, dd_iff(dd_literal(state_bit(all, i).after, true), by_signals));
    }
    return clusters_of(steps);
}

void anchor_delays(Solver *solver)
{
    bool was_sifting = dd_sift(false);
    solver->anchors =
        attempt(options.anchoring_work, g_array_unref, steps_of_delays(solver->layout));
    dd_sift(was_sifting);
}

Specification *reachable_within(const Solver *solver, gint64 work)
{
    if (!solver->region || work / REACHING_WORK_PER_NODE < dd_size(solver->region->safe))
        return NULL;
    return attempt(work, specification_free,
                   specification_new(solver->layout, solver->layout->monitor->properties,
                                     solver->region, REACHABLE_PART));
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
