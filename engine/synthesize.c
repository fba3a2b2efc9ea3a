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

static void measure(const Synthesis *synthesis)
{
    ShieldsynthResult *result = synthesis->result;
    result->inputs = synthesis->layout->alphabet->inputs->len;
    result->outputs = synthesis->layout->alphabet->outputs->len;
    result->states = count_states(synthesis->layout);
    stage_done(synthesis->statistics, "counting states");
    result->winning_states = count_winning_states(synthesis->specification);
    stage_done(synthesis->statistics, "inclusion of states");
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
    stage_done(synthesis->statistics, "strategy");
    result_set_circuit(synthesis->result, smallest_circuit(strategies, synthesis->settings.effort));
    stage_done(synthesis->statistics, "circuit");
}

static void solve(const Synthesis *synthesis)
{
    const Settings *settings = &synthesis->settings;
    ShieldsynthResult *result = synthesis->result;
    if (!synthesis->specification->combined) {
        conclude(synthesis, SHIELDSYNTH_UNREALIZABLE,
                 g_strdup("the inputs can force a violation, whatever the outputs are"));
        result->explanation = explain_unrealizable(synthesis->layout);
        stage_done(synthesis->statistics, "explanation");
        return;
    }
    g_autoptr(Decision) decision = decide_as_asked(synthesis);
    if (decision->k > 0) {
        result->k = settings->k > 0 ? settings->k : decision->k;
        make_circuit(synthesis, winning_strategies(decision));
        conclude(synthesis, SHIELDSYNTH_SHIELD, NULL);
    } else if (settings->best_effort) {
        make_circuit(synthesis, best_effort_strategies(synthesis->specification));
        conclude(synthesis, SHIELDSYNTH_BEST_EFFORT, lack_of_shield(settings, decision));
    } else if (most_k(settings) != ANY_NUMBER) {
        conclude(synthesis, SHIELDSYNTH_NO_SHIELD, lack_of_shield(settings, decision));
        result->explanation =
            g_strdup("-k min, without --max-k, finds the least k or explains why "
                     "there is none.\n--best-effort gives a shield that is always "
                     "safe, with no bound on its recovery.\n");
    } else {
        conclude(synthesis, SHIELDSYNTH_NO_K, lack_of_shield(settings, decision));
        result->explanation = explain_no_k(synthesis->layout, decision);
        stage_done(synthesis->statistics, "explanation");
    }
}

static void verify(const Synthesis *synthesis)
{
    ShieldsynthResult *result = synthesis->result;
    int k = result->status == SHIELDSYNTH_SHIELD ? (int)result->k : K_BEST_EFFORT;
    g_autoptr(GError) error = NULL;
    g_autoptr(Verdict) verdict = verify_shield(result->circuit->aig, synthesis->specification,
                                               synthesis->settings.rules, k, &error);
    stage_done(synthesis->statistics, "verification");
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

static ShieldsynthResult *run(const ShieldsynthRequest *request, GString *warnings,
                              Statistics *statistics)
{
    Synthesis synthesis = {.settings = request_settings(request), .statistics = statistics};
    if (synthesis.settings.k == K_BEST_EFFORT)
        return shieldsynth_result_new(SHIELDSYNTH_ERROR, "k = 0 is for checking a circuit only");
    g_autoptr(GError) error = NULL;
    g_autoptr(Description) description = request_read(request, warnings, &error);
    if (!description)
        return result_from_error(error);
    g_autoptr(Layout) layout = layout_new(description);
    g_clear_pointer(&description, description_free);
    stage_done(statistics, "reading");
    g_autoptr(Specification) specification = specification_new(layout);
    stage_done(statistics, "product and winning region");

    synthesis.layout = layout;
    synthesis.specification = specification;
    synthesis.result = shieldsynth_result_new(SHIELDSYNTH_ERROR, NULL);
    measure(&synthesis);
    solve(&synthesis);
    if (synthesis.settings.verify && synthesis.result->circuit)
        verify(&synthesis);
    return synthesis.result;
}

ShieldsynthResult *shieldsynth_synthesize(const ShieldsynthRequest *request)
{
    dd_begin();
    g_autoptr(Statistics) statistics = statistics_new();
    g_autoptr(GString) warnings = g_string_new(NULL);
    ShieldsynthResult *result = run(request, warnings, statistics);
    result->warnings = warnings->len ? g_strdup(warnings->str) : NULL;
    result->statistics = statistics_table(statistics);
    return result;
}
