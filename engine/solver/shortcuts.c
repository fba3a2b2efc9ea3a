#include "solver/shortcuts.h"

#include "automaton/structure.h"
#include "game/evidence.h"
#include "game/first_violation.h"
#include "support/attempt.h"
#include "support/options.h"

static bool has_valid_parts(const Solver *solver)
{
    g_autoptr(GPtrArray) valid = parts_of_kind(solver->layout->parts, true);
    return valid->len > 0;
}

static bool best_effort_is_stabilizing(const Solver *solver)
{
    return !has_valid_parts(solver) && !solver->rules.resume_all &&
           has_one_way_on(solver->layout, solver->region, solver_passing(solver, NO_BDD).states);
}

Wrappers *wrap_by_cut_points(const Monitor *monitor, bool needs_k, Rules rules,
                             Statistics *statistics)
{
    g_autofree bool *cuts = cut_points(monitor);
    if (!cuts)
        return NULL;
    g_autoptr(Solver) solver = solver_new(monitor, cuts, rules, 0, statistics);
    attempt_begin((gint64)aig_node_count(monitor->aig) * options.cut_work_per_gate);
    bool is_solved =
        find_region(solver, G_MAXINT64) && (!needs_k || best_effort_is_stabilizing(solver));
    if (!attempt_end_old() || !is_solved)
        return NULL;
    stage_note(statistics, "with cut points");
    stage_begin(statistics, "circuit");
    Passing passing = solver_passing(solver, NO_BDD);
    return wrap_passing(&passing);
}

typedef enum {
    GAME_WON,
    GAME_LOST,
    GAME_UNFINISHED,
} GameOutcome;

/* With more states than are reachable, a win still counts, but a loss proves nothing. */
static GameOutcome play_on_whole_region(const Solver *solver, gint64 work, Bdd *corrections)
{
    attempt_begin(work);
    g_autoptr(Specification) specification = specification_within(solver->layout, solver->region);
    g_autoptr(Arena) arena =
        specification->combined ? arena_new(specification, solver->rules) : NULL;
    g_autoptr(FirstViolation) game = arena ? first_violation_solve(arena, 1) : NULL;
    if (!attempt_end_old() || !game)
        return GAME_UNFINISHED;
    if (game->is_hopeless || game->least_k > 1)
        return GAME_LOST;
    *corrections = dd_ref(game->corrections);
    return GAME_WON;
}

bool prove_k_is_1(Solver *solver, Bdd *corrections)
{
    *corrections = NO_BDD;
    if (best_effort_is_stabilizing(solver))
        return true;
    GameOutcome outcome = has_valid_parts(solver) ? GAME_LOST : GAME_UNFINISHED;
    for (gint64 work = spare_work(solver);
         !find_reachable(solver, outcome == GAME_LOST ? G_MAXINT64 : work); work *= 4) {
        outcome = play_on_whole_region(solver, work, corrections);
        if (outcome == GAME_WON)
            return true;
    }
    return best_effort_is_stabilizing(solver);
}
