#include "solver/construct.h"

#include "aig/minimise.h"
#include "circuit/circuit.h"
#include "support/attempt.h"
#include "support/heuristics.h"

static bool is_wrapper_forced;

void force_wrapper(bool is_forced)
{
    is_wrapper_forced = is_forced;
}

/* Sifting would take most of so small a budget. */
static bool may_try_dense(Solver *solver)
{
    bool was_sifting = dd_sift(false);
    bool knows_classes = find_classes(solver, spare_work(solver));
    dd_sift(was_sifting);
    return knows_classes && !is_wrapper_forced;
}

static gint64 dense_work(const Solver *solver)
{
    return (gint64)DENSE_WORK << (guint)MAX(solver->effort - 3, 0);
}

static Aig *dense_circuit(const Solver *solver, const Strategy *strategy, guint most_gates)
{
    bool was_sifting = dd_sift(false);
    Aig *circuit = smallest_circuit(strategy, most_gates, solver->effort);
    dd_sift(was_sifting);
    if (circuit)
        stage_note(solver->statistics, "dense code: %u gates", circuit->gates->len);
    return circuit;
}

static guint cost(const Aig *circuit)
{
    return circuit->gates->len + GATES_FOR_A_LATCH * circuit->latches->len;
}

/* `dense` may be NULL. */
static Aig *smaller(const Aig *dense, Wrappers *wrappers, int effort)
{
    g_autoptr(Aig) wrapped = smallest_wrapper(wrappers, effort);
    if (!dense || cost(dense) > cost(wrapped) * MOST_DRAFT_RATIO)
        return g_steal_pointer(&wrapped);
    g_autoptr(Aig) minimised = aig_minimise(dense, LIT_TRUE, effort);
    return cost(minimised) <= cost(wrapped) ? g_steal_pointer(&minimised)
                                            : g_steal_pointer(&wrapped);
}

static Aig *dense_passing(Solver *solver, Bdd corrections)
{
    if (!may_try_dense(solver))
        return NULL;
    attempt_begin(dense_work(solver));
    Passing passing = solver_passing(solver, corrections);
    g_autoptr(Strategy) strategy = passing_strategy(&passing, solver->reachable);
    Aig *dense = attempt_is_spent() ? NULL : dense_circuit(solver, strategy, G_MAXUINT);
    attempt_end_old();
    return dense;
}

Aig *construct_passing(Solver *solver, Bdd corrections, Wrappers *wrapped)
{
    stage_begin(solver->statistics, "circuit");
    g_autoptr(Aig) dense = dense_passing(solver, corrections);
    if (dense && dense->gates->len <= GATES_OF_A_SMALL_SHIELD)
        return g_steal_pointer(&dense);
    if (wrapped)
        return smaller(dense, wrapped, solver->effort);
    Passing passing = solver_passing(solver, corrections);
    g_autoptr(Wrappers) wrappers = wrap_passing(&passing);
    return smaller(dense, wrappers, solver->effort);
}

Aig *construct_strategy(Solver *solver, const Strategy *strategy)
{
    stage_begin(solver->statistics, "circuit");
    gint64 games = dd_work() - solver->work_before;
    g_autoptr(Wrappers) wrappers = wrap_strategy(solver->layout, solver->region, strategy);
    g_autoptr(Aig) dense = NULL;
    if (may_try_dense(solver)) {
        /* A wrapper with a mode is seldom small, so this is worth twice the games' work. */
        attempt_begin(dense_work(solver) + 2 * games);
        dense = dense_circuit(solver, strategy, most_gates_of_a_rival(wrappers));
        attempt_end_old();
    }
    if (dense && dense->gates->len <= 2 * GATES_OF_A_SMALL_SHIELD)
        return g_steal_pointer(&dense);
    return smaller(dense, wrappers, solver->effort);
}
