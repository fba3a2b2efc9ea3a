#include "solver/construct.h"

#include "aig/minimise.h"
#include "circuit/circuit.h"
#include "support/heuristics.h"
#include "wrapper/wrapper.h"

static bool is_wrapper_forced;

void force_wrapper(bool is_forced)
{
    is_wrapper_forced = is_forced;
}

static bool may_try_dense(Solver *solver)
{
    return find_classes(solver) && !is_wrapper_forced;
}

static gint64 dense_work(const Solver *solver)
{
    return (gint64)DENSE_WORK << (guint)MAX(solver->effort - 3, 0);
}

static bool is_small_enough(const Aig *dense)
{
    return dense && dense->gates->len <= GATES_OF_A_SMALL_SHIELD;
}

static Aig *dense_circuit(const Solver *solver, const Strategy *strategy)
{
    bool was_sifting = dd_sift(false);
    Aig *circuit = smallest_circuit(strategy, solver->effort);
    dd_sift(was_sifting);
    if (circuit && !is_small_enough(circuit)) {
        g_autoptr(Aig) searched = circuit;
        circuit = aig_minimise(searched, LIT_TRUE, solver->effort);
    }
    if (circuit)
        stage_note(solver->statistics, "dense code: %u gates", circuit->gates->len);
    return circuit;
}

static guint cost(const Aig *circuit)
{
    return circuit->gates->len + GATES_FOR_A_LATCH * circuit->latches->len;
}

/* Takes both; `dense` may be NULL. */
static Aig *smaller(Aig *dense, Aig *wrapped)
{
    bool is_dense = dense && cost(dense) <= cost(wrapped);
    aig_free(is_dense ? wrapped : dense);
    return is_dense ? dense : wrapped;
}

static Aig *dense_passing(Solver *solver, Bdd corrections)
{
    if (!may_try_dense(solver))
        return NULL;
    DdBudget outer = dd_budget_begin(dense_work(solver));
    Passing passing = solver_passing(solver, corrections);
    g_autoptr(Strategy) strategy = passing_strategy(&passing, solver->reachable);
    Aig *dense = dd_budget_spent() ? NULL : dense_circuit(solver, strategy);
    dd_budget_end(outer);
    return dense;
}

Aig *construct_passing(Solver *solver, Bdd corrections, Aig *wrapped)
{
    stage_begin(solver->statistics, "circuit");
    Aig *dense = dense_passing(solver, corrections);
    if (wrapped)
        return smaller(dense, wrapped);
    if (is_small_enough(dense))
        return dense;
    Passing passing = solver_passing(solver, corrections);
    return smaller(dense, wrap_passing(&passing, solver->effort));
}

Aig *construct_strategy(Solver *solver, const Strategy *strategy)
{
    stage_begin(solver->statistics, "circuit");
    Aig *dense = NULL;
    if (may_try_dense(solver)) {
        /* A wrapper with a mode is seldom small, so this is worth as much work as the games. */
        DdBudget outer = dd_budget_begin(dense_work(solver) + dd_work() - solver->work_before);
        dense = dense_circuit(solver, strategy);
        dd_budget_end(outer);
    }
    if (is_small_enough(dense))
        return dense;
    return smaller(dense, wrap_strategy(solver->layout, strategy, solver->effort));
}
