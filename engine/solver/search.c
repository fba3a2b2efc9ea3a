#include "solver/search.h"

#include "game/witness.h"
#include "solver/shortcuts.h"
#include "strategy/passing.h"
#include "strategy/stabilizing.h"
#include "support/attempt.h"
#include "support/options.h"

enum {
    WORK_GROWTH = 4,       /* from one turn to the next */
    GAMES_PER_WITNESS = 8, /* the games get this many times the work of the witnesses before them */
};

/* A method stays open until it has finished without an answer. */
typedef struct {
    const Solver *solver;
    Specification *whole; /* on all of the region; NULL until there has been work enough for it */
    bool is_k_1_open;
    bool is_witness_open;
    WitnessSearch witnesses;
} Search;

static void search_clear(Search *search)
{
    g_clear_pointer(&search->whole, specification_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, search_clear)

static bool has_whole(Search *search, gint64 work)
{
    const Solver *solver = search->solver;
    if (!search->whole)
        search->whole =
            attempt(work, specification_free, specification_within(solver->layout, solver->region));
    return search->whole != NULL;
}

static bool finds_witness(Search *search, gint64 work)
{
    const Solver *solver = search->solver;
    if (!search->is_witness_open || !has_whole(search, work))
        return false;
    stage_begin(solver->statistics, "search");
    g_autoptr(Witness) witness =
        find_witness(&search->witnesses, search->whole, solver->promise, work);
    stage_note(solver->statistics, "%s witness after %u excerpts", witness ? "a" : "no",
               search->witnesses.turns);
    search->is_witness_open = !is_exhausted(&search->witnesses);
    return witness != NULL;
}

static Strategy *strategy_for_k_1(Search *search, gint64 work)
{
    const Solver *solver = search->solver;
    if (!search->is_k_1_open || !has_whole(search, work))
        return NULL;
    g_auto(Bdd) corrections = BDD_FALSE;
    search->is_k_1_open =
        !attempt_bdd(work, &corrections, corrections_for_k_1(search->whole, solver->promise));
    return corrections == BDD_FALSE
               ? NULL
               : passing_strategy(solver->layout, solver->region, solver->region->states,
                                  corrections, solver->promise, solver->statistics);
}

static Outcome won_for_k_1(const Solver *solver, Strategy *strategy)
{
    found_shield_for(solver->statistics, 1);
    return (Outcome){strategy, 1, NOT_REFUTED};
}

static bool is_settled(Outcome outcome)
{
    return outcome.strategy || outcome.refutation != NOT_REFUTED;
}

/* Either settles the question, or finds the reachable states. */
static Outcome without_reachable_states(Search *search, Specification **reachable)
{
    const Solver *solver = search->solver;
    for (gint64 work = spare_work(solver); !*reachable; work *= WORK_GROWTH) {
        Strategy *strategy = strategy_for_k_1(search, work);
        if (strategy)
            return won_for_k_1(solver, strategy);
        if (finds_witness(search, work))
            return (Outcome){.refutation = BY_WITNESS};
        bool has_rival = search->is_k_1_open || search->is_witness_open;
        stage_begin(solver->statistics, "search");
        *reachable = reachable_within(solver, has_rival ? WORK_GROWTH * work : UNLIMITED);
    }
    return (Outcome){0};
}

static Strategy *winning_strategy(const Solver *solver, const Decision *decision)
{
    if (!decision->game)
        return passing_strategy(solver->layout, solver->region, decision->arena->combined->states,
                                decision->first_violation->corrections, solver->promise,
                                solver->statistics);
    stage_begin(solver->statistics, "strategy");
    return stabilizing_strategy(solver->layout, solver->region, decision->game);
}

static Decision *decide(const Solver *solver, const Specification *reachable, int most,
                        bool takes_any)
{
    return takes_any ? decide_any_k(reachable, solver->promise, solver->statistics)
                     : decide_least_k(reachable, solver->promise, most, solver->statistics);
}

/* The games lose what they have done when they are interrupted, so their turns are long. A witness
 * is first sought for about as long as the earlier stages took, which a specification that has a k
 * hardly notices. */
static Outcome by_the_games(Search *search, const Specification *reachable, int most,
                            bool takes_any)
{
    const Solver *solver = search->solver;
    gint64 so_far = dd_nodes_made() - solver->nodes_before;
    gint64 work = spare_work(solver);
    if (so_far >= options.work_before_witness && search->witnesses.turns == 0 &&
        finds_witness(search, CLAMP(so_far, work / GAMES_PER_WITNESS, work)))
        return (Outcome){.refutation = BY_WITNESS};
    g_autoptr(Decision) decision = NULL;
    for (;; work *= WORK_GROWTH) {
        decision = attempt(search->is_witness_open ? GAMES_PER_WITNESS * work : UNLIMITED,
                           decision_free, decide(solver, reachable, most, takes_any));
        if (decision)
            break;
        if (finds_witness(search, WORK_GROWTH * work))
            return (Outcome){.refutation = BY_WITNESS};
    }
    search_clear(search);
    return (Outcome){decision->k > 0 ? winning_strategy(solver, decision) : NULL, decision->k,
                     decision->refutation};
}

Outcome search_for_k(const Solver *solver, Specification **reachable, int most, bool takes_any)
{
    g_assert(!takes_any || most == ANY_NUMBER);
    found_no_k_below(solver->statistics, 1);
    bool is_plain = !has_valid_parts(solver);
    g_auto(Search) search = {
        .solver = solver,
        .is_k_1_open = is_plain,
        .is_witness_open = is_plain && options.excerpts > 0,
    };
    if (!*reachable) {
        if (best_effort_is_stabilizing(solver, NULL))
            return won_for_k_1(solver, best_effort_strategy(solver, NULL));
        Outcome outcome = without_reachable_states(&search, reachable);
        if (is_settled(outcome))
            return outcome;
    }
    if (best_effort_is_stabilizing(solver, *reachable))
        return won_for_k_1(solver, best_effort_strategy(solver, *reachable));
    return by_the_games(&search, *reachable, most, takes_any);
}
