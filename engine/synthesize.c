/* The pipeline: read the monitor, solve, and check the circuit. */
#include "instance.h"
#include "solve.h"
#include "verify/verify.h"

static void verify(const Monitor *monitor, Promise promise, const GArray *order,
                   Statistics *statistics, ShieldsynthResult *result)
{
    stage_begin(statistics, "verify");

    g_autoptr(GError) error = NULL;
    g_autoptr(Verdict) verdict =
        verify_shield(result->circuit->aig, monitor, promise, order, &error);
    if (verdict && !verdict->fault &&
        verdict->is_unrealizable != (result->status == SHIELDSYNTH_HOLDS_OUT))
        verdict->fault = g_strdup("the checker disagrees on whether the start is winning");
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
    Promise promise = result->circuit->promise;
    verify(monitor, promise.kind == PROMISE_RESILIENT ? settings->promise : promise, order,
           statistics, result);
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

/* Traces are told on the monitor that stops at a violation. */
static char *explain_plainly(const ShieldsynthRequest *request, Statistics *statistics)
{
    g_autoptr(GString) repeated = g_string_new(NULL);
    g_autoptr(Monitor) monitor = request_monitor(request, repeated, NULL);
    return monitor ? explain_by_plain_monitor(monitor, statistics) : NULL;
}

ShieldsynthResult *synthesize(const ShieldsynthRequest *request, GString *warnings,
                              Statistics *statistics)
{
    stage_begin(statistics, "read");
    g_autoptr(GError) error = NULL;
    g_autoptr(Instance) instance =
        instance_read(request, request_settings(request).causes, warnings, &error);
    if (!instance)
        return result_from_error(error);
    const Settings *settings = &instance->settings;
    if (settings->best_effort && settings->promise.kind == PROMISE_STABILIZING &&
        is_awaited(statistics, SHIELDSYNTH_FALLBACK))
        offer_fallback(instance->monitor, *settings, statistics);
    ShieldsynthResult *result = solve_and_verify(instance->monitor, settings, statistics, true);
    if (result->status == SHIELDSYNTH_UNREALIZABLE && !result->explanation)
        result->explanation = explain_plainly(request, statistics);
    return result;
}
