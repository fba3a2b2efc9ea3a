/* The public functions that solve. Each takes its turn at the BDD table, and reports progress. */
#include "request.h"
#include "support/bdds.h"
#include "support/exclusive.h"

typedef struct {
    const ShieldsynthRequest *request;
    bool is_check;
    const ShieldsynthCircuit *circuit; /* to check; NULL to check only the specification */
    GString *warnings;
    ShieldsynthResult *result;
} LibraryCall;

/* A circuit may be written after its request has been changed or freed. */
static void attach_request(ShieldsynthCircuit *circuit, const ShieldsynthRequest *request)
{
    if (circuit && !circuit->request)
        circuit->request = request_copy(request);
}

/* A result so far carries the warnings so far. */
static void pass_on(const ShieldsynthProgress *progress, void *data)
{
    const LibraryCall *call = data;
    ShieldsynthProgress passed = *progress;
    ShieldsynthResult result;
    if (progress->result) {
        attach_request(progress->result->circuit, call->request);
        result = *progress->result;
        result.warnings = call->warnings->len ? call->warnings->str : NULL;
        passed.result = &result;
    }
    Listener caller = call->request->listener;
    caller.handler(&passed, caller.data);
}

static void run_call(void *data)
{
    LibraryCall *call = data;
    g_autoptr(GString) warnings = g_string_new(NULL);
    call->warnings = warnings;
    g_autoptr(Statistics) statistics =
        statistics_new((Listener){call->request->listener.events, pass_on, call});
    if (call->is_check) {
        call->result = check_circuit(call->request, call->circuit, warnings, statistics);
    } else {
        warn_of_idle_settings(call->request, warnings);
        call->result = synthesize(call->request, warnings, statistics);
        attach_request(call->result->circuit, call->request);
    }
    stage_end(statistics);
    call->result->warnings = warnings->len ? g_strdup(warnings->str) : NULL;
    call->result->statistics = statistics_table(statistics);
}

static ShieldsynthResult *result_of(LibraryCall call)
{
    g_autoptr(GError) error = NULL;
    return with_bdd_table(&call.request->options, run_call, &call, &error)
               ? call.result
               : result_from_error(error);
}

ShieldsynthResult *shieldsynth_synthesize(const ShieldsynthRequest *request)
{
    return result_of((LibraryCall){.request = request});
}

ShieldsynthResult *shieldsynth_check(const ShieldsynthRequest *request,
                                     const ShieldsynthCircuit *circuit)
{
    return result_of((LibraryCall){.request = request, .is_check = true, .circuit = circuit});
}

typedef struct {
    const ShieldsynthRequest *request;
    const ShieldsynthCircuit *circuit;
    GError **error;
    ShieldsynthCircuit *miter;
} MiterCall;

static void run_miter_call(void *data)
{
    MiterCall *call = data;
    call->miter = make_miter(call->request, call->circuit, call->error);
}

ShieldsynthCircuit *shieldsynth_miter(const ShieldsynthRequest *request,
                                      const ShieldsynthCircuit *circuit, char **error)
{
    g_autoptr(GError) failure = NULL;
    MiterCall call = {request, circuit, &failure, NULL};
    if (!with_bdd_table(&request->options, run_miter_call, &call, &failure) || !call.miter)
        *error = diagnostic_of(failure);
    return call.miter;
}

long shieldsynth_bdd_nodes(void)
{
    return dd_live_nodes();
}
