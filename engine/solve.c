#include "solve.h"

#include "automaton/sizes.h"
#include "explain/explain.h"
#include "solver/construct.h"
#include "solver/shortcuts.h"
#include "strategy/stabilizing.h"
#include "support/attempt.h"
#include "support/options.h"
#include "wrapper/alarms.h"

typedef struct {
    const Settings *settings;
    Solver *solver;
    bool is_final;
    ShieldsynthResult *result;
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

/* Takes the circuit. A shield for the least k is one for each larger k too, and recovers sooner. */
static void give_shield(const Answer *answer, Aig *circuit, int least_k, char *message)
{
    const Settings *settings = answer->settings;
    g_autoptr(Aig) plain = settings->alarms ? circuit : NULL;
    result_set_circuit(answer->result,
                       plain ? with_alarms(plain, answer->solver->layout, settings->effort)
                             : circuit);
    if (least_k != K_BEST_EFFORT)
        answer->result->k = settings->k > 0 ? settings->k : least_k;
    conclude(answer, least_k == K_BEST_EFFORT ? SHIELDSYNTH_BEST_EFFORT : SHIELDSYNTH_SHIELD,
             message);
}

static int most_k(const Settings *settings)
{
    if (settings->k > 0)
        return MIN(settings->k, ANY_NUMBER);
    return settings->max_k == NO_MAX_K ? ANY_NUMBER : MIN(settings->max_k, ANY_NUMBER);
}

static Decision *decide_as_asked(const Answer *answer)
{
    const Settings *settings = answer->settings;
    const Solver *solver = answer->solver;
    if (settings->k == K_ANY && most_k(settings) == ANY_NUMBER)
        return decide_any_k(solver->reachable, solver->rules, solver->statistics);
    return decide_least_k(solver->reachable, solver->rules, most_k(settings), solver->statistics);
}

static char *lack_of_shield(const Settings *settings, const Decision *decision)
{
    if (decision->has_no_k)
        return g_strdup("no shield is sure to hand control back, whatever k is");
    return g_strdup_printf(settings->k > 0 ? "no shield for k = %d" : "no shield for k up to %d",
                           most_k(settings));
}

static Aig *stabilizing_shield(Solver *solver, const Decision *decision)
{
    if (!decision->game)
        return construct_passing(solver, decision->first_violation->corrections, NULL);
    stage_begin(solver->statistics, "strategy");
    g_autoptr(Strategy) strategy = stabilizing_strategy(decision->game);
    return construct_strategy(solver, strategy);
}

static gint64 explaining_work(const Solver *solver)
{
    return 100 / options.spare_work_percent * spare_work(solver);
}

static void play_the_games(const Answer *answer)
{
    const Settings *settings = answer->settings;
    Solver *solver = answer->solver;
    g_autoptr(Decision) decision = decide_as_asked(answer);
    if (decision->k > 0) {
        give_shield(answer, stabilizing_shield(solver, decision), decision->k, NULL);
    } else if (settings->best_effort) {
        give_shield(answer, construct_passing(solver, NO_BDD, NULL), K_BEST_EFFORT,
                    lack_of_shield(settings, decision));
    } else if (most_k(settings) != ANY_NUMBER) {
        answer->result->explanation =
            g_strdup("-k min, without --max-k, finds the least k or explains why "
                     "there is none.\n--best-effort gives a shield that is always "
                     "safe, with no bound on its recovery.\n");
        conclude(answer, SHIELDSYNTH_NO_SHIELD, lack_of_shield(settings, decision));
    } else {
        conclude(answer, SHIELDSYNTH_NO_K, lack_of_shield(settings, decision));
        stage_begin(solver->statistics, "explain");
        answer->result->explanation =
            explain_no_k(solver->layout, decision, explaining_work(solver));
    }
}

static void search_for_k(const Answer *answer)
{
    stage_begin(answer->solver->statistics, "search");
    Bdd corrections = NO_BDD;
    if (prove_k_is_1(answer->solver, &corrections))
        give_shield(answer, construct_passing(answer->solver, corrections, NULL), 1, NULL);
    else
        play_the_games(answer);
    if (corrections != NO_BDD)
        dd_unref(corrections);
}

static void refuse_as_unrealizable(const Answer *answer)
{
    answer->result->winning_states = 0;
    conclude(answer, SHIELDSYNTH_UNREALIZABLE,
             g_strdup("the inputs can force a violation, whatever the outputs are"));
    if (!answer->is_final)
        return;
    stage_begin(answer->solver->statistics, "explain");
    answer->result->explanation =
        explain_unrealizable(answer->solver->layout, explaining_work(answer->solver));
}

/* If what is reachable inside the region was too much, all that is reachable is too. */
static void count(Solver *solver, ShieldsynthResult *result)
{
    stage_begin(solver->statistics, "count");
    if (solver->layout->bits->len == 0) {
        result->states = 2; /* with the error state */
        result->winning_states = result->status != SHIELDSYNTH_UNREALIZABLE;
        return;
    }
    if (find_classes(solver, options.spare_work))
        result->winning_states = count_winning_states(solver->reachable);
    else if (result->status != SHIELDSYNTH_UNREALIZABLE && !solver->reachable)
        return;
    attempt_begin(spare_work(solver));
    long states = count_states(solver->layout, solver->reachable);
    if (!attempt_is_spent())
        result->states = states;
    /* That may have found the classes after all. */
    long winning = solver->reachable ? count_winning_states(solver->reachable) : 0;
    if (attempt_end_old())
        result->winning_states = winning;
}

GArray *solve(const Monitor *monitor, const Settings *settings, Statistics *statistics,
              bool is_final, ShieldsynthResult *result)
{
    bool needs_k = settings->k != K_BEST_EFFORT;
    result->inputs = monitor->input_count;
    result->outputs = monitor->output_count;
    stage_begin(statistics, "region");
    g_autoptr(Wrappers) wrapped = wrap_by_cut_points(monitor, needs_k, settings->rules, statistics);
    g_autoptr(Solver) solver =
        solver_new(monitor, NULL, settings->rules, settings->effort, statistics);
    Answer answer = {settings, solver, is_final, result};
    bool is_realizable = find_region(solver, wrapped ? spare_work(solver) : G_MAXINT64) || wrapped;
    GArray *order = layout_present_order(solver->layout);
    if (!is_realizable)
        refuse_as_unrealizable(&answer);
    else if (wrapped || !needs_k)
        give_shield(&answer, construct_passing(solver, NO_BDD, wrapped), needs_k, NULL);
    else
        search_for_k(&answer);
    if (is_final)
        count(solver, result);
    return order;
}
