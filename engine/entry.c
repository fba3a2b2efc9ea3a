/* The public functions that solve. Each takes its turn at the BDD table, and reports progress. */
#include "request.h"
#include "support/bdds.h"
#include "support/exclusive.h"

typedef struct {
    ShieldsynthResult *(*solve)(const ShieldsynthRequest *request,
                                const ShieldsynthCircuit *circuit, GString *warnings,
                                Statistics *statistics);
    const ShieldsynthRequest *request;
    const ShieldsynthCircuit *circuit;
    GString *warnings;
    ShieldsynthResult *result;
} LibraryCall;

/* A result so far carries the warnings so far. */
static void pass_on(const ShieldsynthProgress *progress, void *data)
{
    const LibraryCall *call = data;
    ShieldsynthProgress passed = *progress;
    ShieldsynthResult result;
    if (progress->result) {
        prepare_for_writing(progress->result, call->request);
        result = *progress->result;
        result.warnings = call->warnings->len ? call->warnings->str : NULL;
        passed.result = &result;
    }
    Listener caller = request_listener(call->request);
    caller.handler(&passed, caller.data);
}

static void run_call(void *data)
{
    LibraryCall *call = data;
    g_autoptr(GString) warnings = g_string_new(NULL);
    call->warnings = warnings;
    g_autoptr(Statistics) statistics =
        statistics_new((Listener){request_listener(call->request).events, pass_on, call});
    call->result = call->solve(call->request, call->circuit, warnings, statistics);
    stage_end(statistics);
    if (!call->circuit)
        prepare_for_writing(call->result, call->request);
    call->result->warnings = warnings->len ? g_strdup(warnings->str) : NULL;
    call->result->statistics = statistics_table(statistics);
}

static ShieldsynthResult *result_of(LibraryCall call)
{
    g_autoptr(GError) error = NULL;
    return with_bdd_table(run_call, &call, &error) ? call.result : result_from_error(error);
}

static ShieldsynthResult *warn_and_synthesize(const ShieldsynthRequest *request,
                                              const ShieldsynthCircuit *circuit G_GNUC_UNUSED,
                                              GString *warnings, Statistics *statistics)
{
    warn_of_idle_settings(request, warnings);
    return synthesize(request, warnings, statistics);
}

ShieldsynthResult *shieldsynth_synthesize(const ShieldsynthRequest *request)
{
    return result_of((LibraryCall){.solve = warn_and_synthesize, .request = request});
}

ShieldsynthResult *shieldsynth_check(const ShieldsynthRequest *request,
                                     const ShieldsynthCircuit *circuit)
{
    return result_of((LibraryCall){.solve = check_circuit, .request = request, .circuit = circuit});
}

ShieldsynthCircuit *shieldsynth_miter(const ShieldsynthRequest *request,
                                      const ShieldsynthCircuit *circuit, char **error)
{
    ShieldsynthResult *result =
        result_of((LibraryCall){.solve = make_miter, .request = request, .circuit = circuit});
    ShieldsynthCircuit *miter = g_steal_pointer(&result->circuit);
    if (!miter)
        *error = g_strjoin("\n", result->message, result->explanation, NULL);
    shieldsynth_result_free(result);
    return miter;
}

long shieldsynth_bdd_nodes(void)
{
    return dd_live_nodes();
}
