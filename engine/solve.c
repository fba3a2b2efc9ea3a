#include "solve.h"

#include "aig/optimise.h"
#include "automaton/sizes.h"
#include "circuit/alarms.h"
#include "circuit/contest.h"
#include "circuit/late_inputs.h"
#include "explain/explain.h"
#include "fallback/shield.h"
#include "solver/search.h"
#include "strategy/resilient.h"
#include "support/attempt.h"

typedef struct {
    const Settings *settings;
    const Solver *solver;
    bool is_final;
    ShieldsynthResult *result;
    const ResilientGame *game; /* of a resilient shield */
} Answer;

static void conclude(const Answer *answer, ShieldsynthStatus status, char *message)
{
    answer->result->status = status;
    answer->result->message = message;
    answer->result->solve_s = statistics_seconds(answer->solver->statistics);
    dd_count_nodes();
    answer->result->peak_bdd_nodes = dd_peak_nodes();
    if (answer->is_final)
        offer_result(answer->solver->statistics, SHIELDSYNTH_SOLVED, answer->result);
}

static Aig *finished_circuit(const Answer *answer, Contest *contest)
{
    const Settings *settings = answer->settings;
    const Layout *layout = answer->solver->layout;
    bool is_watched = settings->alarms || settings->causes;
    /* Depth is only worth working on once all outputs are there. */
    g_autoptr(Aig) circuit = contest_winner(contest, is_watched ? GOAL_GATES : settings->goal);
    if (is_watched) {
        AlarmsWanted wanted = {settings->alarms, settings->causes, settings->promise.isolate,
                               answer->game};
        g_autoptr(Aig) watched = with_alarms(circuit, layout, wanted);
        g_autoptr(Draft) draft = draft_new(watched, LIT_TRUE);
        aig_free(circuit);
        circuit =
            optimised_circuit(draft, settings->goal, settings->effort, answer->solver->statistics);
    }
    return late_count(settings->promise) == 0
               ? g_steal_pointer(&circuit)
               : without_late_paths(circuit, layout->monitor->output_count, settings->promise);
}

/* `promise` is what the contest's circuits keep. */
static void give_shield(const Answer *answer, Contest *contest, Promise promise, char *message)
{
    const Settings *settings = answer->settings;
    result_set_circuit(answer->result, finished_circuit(answer, contest), promise);
    /* A shield for the least k is one for each larger k too, and recovers sooner. */
    if (promise.kind == PROMISE_STABILIZING)
        answer->result->k = settings->k_wanted == K_GIVEN ? settings->promise.k : promise.k;
    bool holds_out = answer->game && !answer->game->is_won;
    conclude(answer, holds_out ? SHIELDSYNTH_HOLDS_OUT : status_of_promise(promise), message);
}

static Promise with_k(Promise promise, int k)
{
    promise.k = k;
    return promise;
}

static Promise best_effort(Promise promise)
{
    promise.kind = PROMISE_BEST_EFFORT;
    return promise;
}

/* The classes of states serve the count as well. */
static void add_recoded(const Answer *answer, Contest *contest, const Strategy *strategy,
                        const Specification *reachable)
{
    if (!reachable || !find_classes(reachable, spare_work(answer->solver)))
        return;
    if (answer->settings->promise.kind != PROMISE_RESILIENT)
        answer->result->winning_states = count_winning_states(reachable);
    contest_add_recoded(contest, strategy, reachable->combined);
}

/* Takes the strategies, of which one may be NULL. Beside fallbacks, the other gets spare work. */
static void construct_from(const Answer *answer, Strategy *by_fallbacks, Strategy *by_bdds,
                           const Specification *reachable, Promise promise, char *message)
{
    stage_begin(answer->solver->statistics, "circuit");
    g_autoptr(Contest) contest = contest_new(answer->settings->effort, answer->solver->statistics);
    if (by_fallbacks)
        contest_add(contest, by_fallbacks, UNLIMITED);
    if (by_bdds) {
        contest_add(contest, by_bdds, by_fallbacks ? spare_work(answer->solver) : UNLIMITED);
        add_recoded(answer, contest, by_bdds, reachable);
    }
    g_clear_pointer(&by_fallbacks, strategy_free);
    g_clear_pointer(&by_bdds, strategy_free);
    give_shield(answer, contest, promise, message);
}

static void construct(const Answer *answer, Strategy *strategy, const Specification *reachable,
                      Promise promise, char *message)
{
    construct_from(answer, NULL, strategy, reachable, promise, message);
}

static int most_k(const Settings *settings)
{
    int most = settings->k_wanted == K_GIVEN ? settings->promise.k : settings->max_k;
    return most == NO_MAX_K ? ANY_NUMBER : most;
}

static char *lack_of_shield(const Settings *settings, const Refutation *refutation)
{
    if (refutation)
        return g_strdup("no shield is sure to hand control back, whatever k is");
    return g_strdup_printf(settings->k_wanted == K_GIVEN ? "no shield for k = %d"
                                                         : "no shield for k up to %d",
                           most_k(settings));
}

/* An explanation may solve the problem again, so it needs about all the work so far. */
static gint64 explaining_work(const Solver *solver)
{
    return spare_work(solver) * 100 / options.spare_work_percent;
}

static Refutation *play_the_games(const Answer *answer, Specification **reachable)
{
    const Settings *settings = answer->settings;
    const Solver *solver = answer->solver;
    stage_begin(solver->statistics, "search");
    Outcome outcome = search_for_k(solver, reachable, most_k(settings),
                                   settings->k_wanted == K_ANY && most_k(settings) == ANY_NUMBER);
    if (outcome.strategy) {
        construct(answer, outcome.strategy, *reachable, with_k(solver->promise, outcome.k), NULL);
    } else if (settings->best_effort) {
        char *message = lack_of_shield(settings, outcome.refutation);
        g_clear_pointer(&outcome.refutation, refutation_free);
        construct(answer, best_effort_strategy(solver, *reachable), *reachable,
                  best_effort(solver->promise), message);
    } else if (most_k(settings) != ANY_NUMBER) {
        answer->result->explanation =
            g_strdup("-k min, without --max-k, finds the least k or explains why "
                     "there is none.\n-k none, or --best-effort, gives a shield that is always "
                     "safe, with no bound on its recovery.\n");
        conclude(answer, SHIELDSYNTH_NO_SHIELD, lack_of_shield(settings, outcome.refutation));
    } else {
        conclude(answer, SHIELDSYNTH_NO_K, lack_of_shield(settings, outcome.refutation));
    }
    return outcome.refutation;
}

static void refuse_as_unrealizable(const Answer *answer)
{
    answer->result->winning_states = 0;
    conclude(answer, SHIELDSYNTH_UNREALIZABLE,
             g_strdup("the inputs can force a violation, whatever the outputs are"));
}

/* It comes last, so that the answer need not wait for it. */
static void explain(const Solver *solver, const Refutation *refutation, ShieldsynthResult *result)
{
    if (result->status != SHIELDSYNTH_NO_K && result->status != SHIELDSYNTH_UNREALIZABLE)
        return;
    offer_result(solver->statistics, SHIELDSYNTH_REFUSED, result);
    stage_begin(solver->statistics, "explain");
    gint64 work = explaining_work(solver);
    if (result->status == SHIELDSYNTH_NO_K)
        result->explanation =
            explain_no_k(solver->layout, solver->promise, refutation, spare_work(solver));
    else if (solver->layout->monitor->runs_on)
        result->explanation = explain_late_inputs(solver->layout, solver->promise, work);
    else
        result->explanation = explain_unrealizable(solver->layout, work);
}

static void play_resiliently(Answer answer)
{
    const Solver *solver = answer.solver;
    stage_begin(solver->statistics, "region");
    g_autoptr(ResilientGame) game = resilient_game(solver->layout, solver->promise);
    answer.game = game;
    if (!game->is_won && !solver->promise.holds_out) {
        refuse_as_unrealizable(&answer);
        if (answer.is_final)
            explain(solver, NULL, answer.result);
        return;
    }
    if (game->is_won)
        found_realizable(solver->statistics);
    stage_begin(solver->statistics, "strategy");
    construct(&answer, resilient_strategy(solver->layout, game, solver->promise), NULL,
              solver->promise,
              game->is_won ? NULL
                           : g_strdup_printf("the inputs can force a violation; the shield puts it "
                                             "off where it can, and looks %d step%s ahead",
                                             solver->promise.horizon,
                                             solver->promise.horizon == 1 ? "" : "s"));
}

/* `reachable` is NULL where even the search inside the region ran out of work. The larger search
 * for `states` is then skipped too. */
static void count(const Solver *solver, const Specification *reachable, ShieldsynthResult *result)
{
    stage_begin(solver->statistics, "count");
    if (solver->layout->bits->len == 0) {
        result->states = 2; /* with the error state */
        result->winning_states = result->status != SHIELDSYNTH_UNREALIZABLE;
        return;
    }

    if (reachable && !result->circuit && find_classes(reachable, spare_work(solver)))
        result->winning_states = count_winning_states(reachable);
    if (result->winning_states == SHIELDSYNTH_UNKNOWN)
        return;

    long states = SHIELDSYNTH_UNKNOWN;
    gint64 work = reachable ? spare_work(solver) : options.spare_work;
    if (attempt_decision(work, count_states(solver->layout, reachable, &states)) == DECIDED_YES)
        result->states = states;
}

/* The region as a BDD comes first. Fallbacks are sought if that takes long, or is large beside the
 * monitor's own gates. The solver has no region afterwards only if they are found, or if the start
 * is losing. */
static GPtrArray *fallbacks_or_region(Solver *solver)
{
    const Monitor *monitor = solver->layout->monitor;
    gint64 gates = aig_node_count(monitor->aig);
    Decided is_won = find_region(solver, options.spare_work);
    gint64 nodes = solver->region ? dd_size(solver->region->safe) : G_MAXINT;
    if (is_won == DECIDED_NO || nodes < options.nodes_per_monitor_gate * gates)
        return NULL;
    GPtrArray *fallbacks = NULL;
    gint64 work = options.fallback_work_per_gate * MIN(gates, 1 + nodes / 8);
    is_won = find_fallbacks(monitor, solver->promise, work, solver->statistics, &fallbacks);
    if (!solver->region && !fallbacks && is_won != DECIDED_NO)
        find_region(solver, UNLIMITED);
    else if (solver->region)
        stage_begin(solver->statistics, "region");
    return fallbacks;
}

GArray *solve(const Monitor *monitor, const Settings *settings, Statistics *statistics,
              bool is_final, ShieldsynthResult *result)
{
    Promise promise = settings->promise;
    bool is_resilient = promise.kind == PROMISE_RESILIENT;
    result->inputs = monitor->input_count;
    result->outputs = monitor->output_count;
    bool is_plain = !is_resilient || is_bare_resilient(promise, monitor->premises->len);
    Promise plain = is_resilient ? best_effort(promise) : promise;
    g_autoptr(Solver) solver = solver_new(monitor, plain, statistics);
    g_autoptr(GPtrArray) fallbacks = is_plain ? fallbacks_or_region(solver) : NULL;
    Answer answer = {settings, solver, is_final, result, NULL};
    if (is_resilient && !fallbacks && !solver->region) {
        solver->promise = promise;
        play_resiliently(answer);
        return layout_present_order(solver->layout);
    }
    GArray *order = layout_present_order(solver->layout);
    if (plain.kind == PROMISE_STABILIZING && solver->region && !fallbacks)
        anchor_delays(solver);
    g_autoptr(Specification) reachable = reachable_within(solver, spare_work(solver));
    g_autoptr(Refutation) refutation = NULL;
    if (fallbacks) {
        Strategy *by_bdds = solver->region ? attempt(spare_work(solver), strategy_free,
                                                     best_effort_strategy(solver, reachable))
                                           : NULL;
        construct_from(&answer, fallback_strategy(solver->layout, fallbacks), by_bdds, reachable,
                       with_k(promise, 1), NULL);
    } else if (!solver->region) {
        refuse_as_unrealizable(&answer);
    } else if (plain.kind == PROMISE_BEST_EFFORT) {
        construct(&answer, best_effort_strategy(solver, reachable), reachable, promise, NULL);
    } else {
        refutation = play_the_games(&answer, &reachable);
    }
    if (is_final && !is_resilient) {
        count(solver, reachable, result);
        explain(solver, refutation, result);
    }
    return order;
}

char *explain_by_plain_monitor(const Monitor *monitor, Statistics *statistics)
{
    g_autoptr(Solver) solver = solver_new(monitor, best_effort((Promise){0}), statistics);
    find_region(solver, UNLIMITED);
    return explain_lost_resilient_game(solver->layout, solver->region != NULL,
                                       explaining_work(solver));
}
