/* The pipeline: read the monitor, solve, and check the circuit. */
#include "solve.h"
#include "verify/verify.h"

static void verify(const Monitor *monitor, const GArray *order, Statistics *statistics,
                   ShieldsynthResult *result)
{
    stage_begin(statistics, "verify");

    g_autoptr(GError) error = NULL;
    g_autoptr(Verdict) verdict =
        verify_shield(result->circuit->aig, monitor, result->circuit->promise, order, &error);
    result->verified = verdict && !verdict->fault;
    if (verdict)
        stage_note(statistics, "%s", verdict->method);
    if (result->verified)
        return;
    result->status = SHIELDSYNTH_WRONG;
    g_free(result->message);
    result->message = g_strdup_printf("the circuit failed its check, which is a fault in "
                                      "shieldsynth: %s",
                                      verdict ? verdict->fault : error->message);
    result->explanation = verdict ? g_strdup(verdict->trace) : NULL;
    g_clear_pointer(&result->circuit, shieldsynth_circuit_free);
}

static ShieldsynthResult *solve_and_verify(const Monitor *monitor, const Settings *settings,
                                           Statistics *statistics, bool is_final)
{
    ShieldsynthResult *result = shieldsynth_result_new(SHIELDSYNTH_ERROR, NULL);
    g_autoptr(GArray) order = solve(monitor, settings, statistics, is_final, result);
    if (!settings->verify || !result->circuit)
        return result;
    if (is_final)
        offer_result(statistics, SHIELDSYNTH_SOLVED, result);
    verify(monitor, order, statistics, result);
    return result;
}

/* It is solved by itself, so that the search starts from the same table with or without it. */
static void offer_fallback(const Monitor *monitor, Settings settings, Statistics *statistics)
{
    settings.promise.kind = PROMISE_BEST_EFFORT;
    ShieldsynthResult *result = solve_and_verify(monitor, &settings, statistics, false);
    if (result->circuit) {
        result->message = g_strdup("k is undecided");
        offer_result(statistics, SHIELDSYNTH_FALLBACK, result);
    }
    shieldsynth_result_free(result);
}

ShieldsynthResult *synthesize(const ShieldsynthRequest *request, GString *warnings,
                              Statistics *statistics)
{
    Settings settings = request_settings(request);
    stage_begin(statistics, "read");
    g_autoptr(GError) error = NULL;
    g_autoptr(Monitor) monitor = request_monitor(request, warnings, &error);
    if (!monitor)
        return result_from_error(error);
    if (settings.best_effort && settings.promise.kind == PROMISE_STABILIZING &&
        is_awaited(statistics, SHIELDSYNTH_FALLBACK))
        offer_fallback(monitor, settings, statistics);
    return solve_and_verify(monitor, &settings, statistics, true);
}
