#include "solver/search.h"

#include "game/evidence.h"
#include "strategy/passing.h"
#include "strategy/stabilizing.h"
#include "support/attempt.h"
#include "support/options.h"

enum {
    WORK_GROWTH = 4, /* from one turn to the next */
    /* A witness is unlikely once the first violation can be answered, so the games on beliefs get
     * longer turns. */
    BELIEF_TURN = 8,
};

/* A method stays open until it has finished without an answer. */
typedef struct {
    const Solver *solver;
    Specification *whole; /* on all of the region; NULL until there has been work enough for it */
    bool is_k_1_open;
    bool is_witness_open;
    SmallSearch witnesses;
} Search;

static void search_clear(Search *search)
{
    small_search_clear(&search->witnesses);
    g_clear_pointer(&search->whole, specification_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, search_clear)

static bool has_whole(Search *search, gint64 work)
{
    const Solver *solver = search->solver;
    if (!search->whole)
        search->whole =
            attempt(work, specification_free,
                    specification_new(solver->layout, solver->layout->monitor->properties,
                                      solver->region, WHOLE_REGION));
    return search->whole != NULL;
}

static Outcome by_witness(Search *search, gint64 work)
{
    const Solver *solver = search->solver;
    if (!search->is_witness_open || !has_whole(search, work))
        return (Outcome){0};
    stage_begin(solver->statistics, "search");
    Refutation *proof =
        find_small_refutation(&search->witnesses, search->whole, solver->promise, work);
    stage_note(solver->statistics, "%s witness after %u runs and %u excerpts%s", proof ? "a" : "no",
               search->witnesses.runs, search->witnesses.turns,
               proof && proof->release ? ", in which the design is released" : "");
    search->is_witness_open = !is_exhausted(&search->witnesses);
    return (Outcome){.refutation = proof};
}

static Outcome won_for_k_1(const Solver *solver, Strategy *strategy)
{
    found_shield_for(solver->statistics, 1);
    return (Outcome){strategy, 1, NULL};
}

/* A cheap proof that the best-effort shield is one for k = 1. `reachable` may be NULL. */
static bool best_effort_is_stabilizing(const Solver *solver, const Specification *reachable)
{
    Bdd states = reachable ? reachable->combined->states : solver->region->states;
    return may_pass_for_k_1(solver->layout->monitor, solver->promise) &&
           has_one_way_on(solver->layout, solver->region, states);
}

/* The corrections for k = 1, or BDD_FALSE. `whole` has more states than are reachable, so a win
 * counts, but a loss proves nothing. */
static Bdd corrections_for_k_1(const Specification *whole, Promise promise)
{
    g_autoptr(Arena) arena = arena_new(whole, promise);
    g_autoptr(FirstViolation) game = first_violation_solve(arena, 1);
    return game->is_hopeless || game->least_k > 1 ? BDD_FALSE : dd_ref(game->corrections);
}

static Outcome by_k_1_in_whole(Search *search, gint64 work)
{
    const Solver *solver = search->solver;
    if (!search->is_k_1_open || !has_whole(search, work))
        return (Outcome){0};
    stage_begin(solver->statistics, "search");
    stage_note(solver->statistics, "k = 1 in the whole region");
    g_auto(Bdd) corrections = BDD_FALSE;
    search->is_k_1_open =
        !attempt_bdd(work, &corrections, corrections_for_k_1(search->whole, solver->promise));
    if (corrections == BDD_FALSE)
        return (Outcome){0};
    return won_for_k_1(solver,
                       passing_strategy(solver->layout, solver->region, solver->region->states,
                                        corrections, solver->promise, solver->statistics));
}

static bool is_settled(Outcome outcome)
{
    return outcome.strategy || outcome.refutation;
}

/* Either settles the question, or finds the reachable states. */
static Outcome without_reachable_states(Search *search, Specification **reachable)
{
    const Solver *solver = search->solver;
    if (best_effort_is_stabilizing(solver, NULL))
        return won_for_k_1(solver, best_effort_strategy(solver, NULL));
    for (gint64 work = spare_work(solver); !*reachable; work *= WORK_GROWTH) {
        Outcome outcome = by_witness(search, work);
        if (!is_settled(outcome))
            outcome = by_k_1_in_whole(search, work);
        if (is_settled(outcome))
            return outcome;
        stage_begin(solver->statistics, "search");
        stage_note(solver->statistics, "reachable states");
        bool has_rival = search->is_k_1_open || search->is_witness_open;
        *reachable = reachable_within(solver, has_rival ? 2 * work : UNLIMITED);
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

static gint64 turn_of(const Search *search, gint64 work)
{
    return search->is_witness_open ? work : UNLIMITED;
}

static bool finishes(Decision *decision, bool takes_any)
{
    decision_finish(decision, takes_any);
    return !decision->is_open;
}

/* A witness is first sought for about as long as the earlier stages took, which a specification
 * that has a k hardly notices. */
static Outcome by_the_games(Search *search, const Specification *reachable, int most,
                            bool takes_any)
{
    const Solver *solver = search->solver;
    gint64 so_far = dd_nodes_made() - solver->nodes_before;
    gint64 work = spare_work(solver);
    Outcome outcome = {0};
    if (so_far >= options.work_before_witness && search->witnesses.turns == 0)
        outcome = by_witness(search, CLAMP(so_far, work / 8, work));
    g_autoptr(Decision) decision = NULL;
    for (; !is_settled(outcome); work *= WORK_GROWTH) {
        if (!decision)
            decision =
                attempt(turn_of(search, 2 * work), decision_free,
                        decision_begin(reachable, solver->promise, most, solver->statistics));
        if (decision && attempt_decision(turn_of(search, BELIEF_TURN * work),
                                         finishes(decision, takes_any)) == DECIDED_YES)
            break;
        outcome = by_witness(search, 2 * work);
    }
    search_clear(search);
    if (is_settled(outcome))
        return outcome;
    if (decision->is_refuted)
        return (Outcome){.refutation =
                             refutation_new((Refutation){.decision = g_steal_pointer(&decision)})};
    return (Outcome){decision->k > 0 ? winning_strategy(solver, decision) : NULL, decision->k,
                     NULL};
}

Outcome search_for_k(const Solver *solver, Specification **reachable, int most, bool takes_any)
{
    g_assert(!takes_any || most == ANY_NUMBER);
    found_no_k_below(solver->statistics, 1);
    bool is_plain = !has_valid_factors(solver->layout->monitor);
    g_auto(Search) search = {
        .solver = solver,
        .is_k_1_open = is_plain,
        .is_witness_open = is_plain && options.excerpts > 0,
    };
    Outcome outcome = *reachable ? (Outcome){0} : without_reachable_states(&search, reachable);
    if (is_settled(outcome))
        return outcome;
    if (best_effort_is_stabilizing(solver, *reachable))
        return won_for_k_1(solver, best_effort_strategy(solver, *reachable));
    return by_the_games(&search, *reachable, most, takes_any);
}
