/* The pipeline: read, build the automata, play the game, make the circuit, check it. */
#include "automaton/sizes.h"
#include "circuit/circuit.h"
#include "explain/explain.h"
#include "request.h"
#include "strategy/choose.h"
#include "verify/verify.h"

typedef struct {
    Settings settings;
    Statistics *statistics;
    const Layout *layout;
    const Specification *specification;
    ShieldsynthResult *result;
} Synthesis;

static void count(const Synthesis *synthesis)
{
    stage_begin(synthesis->statistics, "count");
    synthesis->result->states = count_states(synthesis->layout);
    synthesis->result->winning_states = count_winning_states(synthesis->specification);
}

static ShieldsynthResult *blank_result(const Layout *layout)
{
    ShieldsynthResult *result = shieldsynth_result_new(SHIELDSYNTH_ERROR, NULL);
    result->inputs = layout->alphabet->inputs->len;
    result->outputs = layout->alphabet->outputs->len;
    return result;
}

static void conclude(const Synthesis *synthesis, ShieldsynthStatus status, char *message)
{
    synthesis->result->status = status;
    synthesis->result->message = message;
    synthesis->result->solve_s = statistics_seconds(synthesis->statistics);
    synthesis->result->peak_bdd_nodes = dd_peak_nodes();
}

static int most_k(const Settings *settings)
{
    if (settings->k > 0)
        return MIN(settings->k, ANY_NUMBER);
    return settings->max_k == NO_MAX_K ? ANY_NUMBER : MIN(settings->max_k, ANY_NUMBER);
}

/* A shield for the least k is one for each larger k too, and recovers sooner. */
static Decision *decide_as_asked(const Synthesis *synthesis)
{
    const Settings *settings = &synthesis->settings;
    if (settings->k == K_ANY && most_k(settings) == ANY_NUMBER)
        return decide_any_k(synthesis->specification, settings->rules, synthesis->statistics);
    return decide_least_k(synthesis->specification, settings->rules, most_k(settings),
                          synthesis->statistics);
}

static char *lack_of_shield(const Settings *settings, const Decision *decision)
{
    if (decision->has_no_k)
        return g_strdup("no shield is sure to hand control back, whatever k is");
    return g_strdup_printf(settings->k > 0 ? "no shield for k = %d" : "no shield for k up to %d",
                           most_k(settings));
}

static void make_circuit(const Synthesis *synthesis, GPtrArray *owned_strategies)
{
    g_autoptr(GPtrArray) strategies = owned_strategies;
    stage_begin(synthesis->statistics, "circuit");
    result_set_circuit(synthesis->result, smallest_circuit(strategies, synthesis->settings.effort));
}

static void give_best_effort(const Synthesis *synthesis, char *message)
{
    stage_begin(synthesis->statistics, "strategy");
    make_circuit(synthesis, best_effort_strategies(synthesis->specification));
    conclude(synthesis, SHIELDSYNTH_BEST_EFFORT, message);
}

static void offer(const Synthesis *synthesis)
{
    offer_result(synthesis->statistics, SHIELDSYNTH_SOLVED, synthesis->result);
}

static void solve(const Synthesis *synthesis)
{
    const Settings *settings = &synthesis->settings;
    ShieldsynthResult *result = synthesis->result;
    if (!synthesis->specification->combined) {
        conclude(synthesis, SHIELDSYNTH_UNREALIZABLE,
                 g_strdup("the inputs can force a violation, whatever the outputs are"));
        offer(synthesis);
        stage_begin(synthesis->statistics, "explain");
        result->explanation = explain_unrealizable(synthesis->layout);
        return;
    }
    if (settings->k == K_BEST_EFFORT) {
        give_best_effort(synthesis, NULL);
        return;
    }
    g_autoptr(Decision) decision = decide_as_asked(synthesis);
    if (decision->k > 0) {
        result->k = settings->k > 0 ? settings->k : decision->k;
        stage_begin(synthesis->statistics, "strategy");
        make_circuit(synthesis, winning_strategies(decision));
        conclude(synthesis, SHIELDSYNTH_SHIELD, NULL);
    } else if (settings->best_effort) {
        give_best_effort(synthesis, lack_of_shield(settings, decision));
    } else if (most_k(settings) != ANY_NUMBER) {
        conclude(synthesis, SHIELDSYNTH_NO_SHIELD, lack_of_shield(settings, decision));
        result->explanation =
            g_strdup("-k min, without --max-k, finds the least k or explains why "
                     "there is none.\n--best-effort gives a shield that is always "
                     "safe, with no bound on its recovery.\n");
    } else {
        conclude(synthesis, SHIELDSYNTH_NO_K, lack_of_shield(settings, decision));
        offer(synthesis);
        stage_begin(synthesis->statistics, "explain");
        result->explanation = explain_no_k(synthesis->layout, decision);
    }
}

static void verify(const Synthesis *synthesis, const Monitor *monitor)
{
    ShieldsynthResult *result = synthesis->result;
    int k = result->status == SHIELDSYNTH_SHIELD ? (int)result->k : K_BEST_EFFORT;
    g_autoptr(GError) error = NULL;
    stage_begin(synthesis->statistics, "verify");
    g_autoptr(Verdict) verdict =
        verify_shield(result->circuit->aig, monitor, synthesis->settings.rules, k, NULL, &error);
    result->verified = verdict && !verdict->fault;
    if (result->verified)
        return;
    result->status = SHIELDSYNTH_WRONG;
    g_free(result->message);
    result->message = g_strdup_printf("the circuit failed its check, which is a fault in "
                                      "shieldsynth: %s",
                                      verdict ? verdict->fault : error->message);
    result->explanation = verdict ? g_strdup(verdict->trace) : NULL;
    aig_free(result->circuit->aig);
    g_clear_pointer(&result->circuit, g_free);
}

/* The checker needs the BDD table to itself, so all that the solver holds ends here. */
static void solve_in_own_table(Synthesis *synthesis, const ShieldsynthRequest *request,
                               bool is_fallback)
{
    dd_restart();
    g_autoptr(GString) repeated = g_string_new(NULL);
    g_autoptr(Description) description = request_read(request, repeated, NULL);
    g_autoptr(Layout) layout = layout_new(description);
    g_clear_pointer(&description, description_free);
    stage_begin(synthesis->statistics, "region");
    g_autoptr(Specification) specification = specification_new(layout);
    synthesis->layout = layout;
    synthesis->specification = specification;
    synthesis->result = blank_result(layout);
    if (!is_fallback) {
        solve(synthesis);
        offer(synthesis);
        count(synthesis);
    } else if (specification->combined) {
        give_best_effort(synthesis, g_strdup("k is undecided"));
    }
    synthesis->layout = NULL;
    synthesis->specification = NULL;
}

static void offer_fallback(Synthesis synthesis, const ShieldsynthRequest *request,
                           const Monitor *monitor)
{
    solve_in_own_table(&synthesis, request, true);
    if (synthesis.settings.verify && synthesis.result->circuit)
        verify(&synthesis, monitor);
    if (synthesis.result->circuit)
        offer_result(synthesis.statistics, SHIELDSYNTH_FALLBACK, synthesis.result);
    shieldsynth_result_free(synthesis.result);
}

ShieldsynthResult *synthesize(const ShieldsynthRequest *request, GString *warnings,
                              Statistics *statistics)
{
    Synthesis synthesis = {.settings = request_settings(request), .statistics = statistics};
    stage_begin(statistics, "read");
    g_autoptr(GError) error = NULL;
    g_autoptr(Monitor) monitor = request_monitor(request, warnings, &error);
    if (!monitor)
        return result_from_error(error);
    if (synthesis.settings.best_effort && synthesis.settings.k != K_BEST_EFFORT &&
        is_awaited(statistics, SHIELDSYNTH_FALLBACK))
        offer_fallback(synthesis, request, monitor);
    solve_in_own_table(&synthesis, request, false);
    if (synthesis.settings.verify && synthesis.result->circuit) {
        verify(&synthesis, monitor);
        offer(&synthesis);
    }
    return synthesis.result;
}
