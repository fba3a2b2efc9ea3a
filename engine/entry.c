/* The public functions that solve: what each needs around it. */
#include "request.h"
#include "support/bdds.h"

typedef struct {
    const ShieldsynthRequest *request;
    Listener caller;
    GString *warnings;
} Relay;

/* A result so far carries the warnings so far. */
static void pass_on(const ShieldsynthProgress *progress, void *data)
{
    const Relay *relay = data;
    ShieldsynthProgress passed = *progress;
    ShieldsynthResult result;
    if (progress->result) {
        prepare_for_writing(progress->result, relay->request);
        result = *progress->result;
        result.warnings = relay->warnings->len ? relay->warnings->str : NULL;
        passed.result = &result;
    }
    relay->caller.handler(&passed, relay->caller.data);
}

ShieldsynthResult *shieldsynth_synthesize(const ShieldsynthRequest *request)
{
    dd_begin();
    g_autoptr(GString) warnings = g_string_new(NULL);
    Relay relay = {request, request_listener(request), warnings};
    g_autoptr(Statistics) statistics =
        statistics_new((Listener){relay.caller.events, pass_on, &relay});
    warn_of_idle_settings(request, warnings);
    ShieldsynthResult *result = synthesize(request, warnings, statistics);
    stage_end(statistics);
    prepare_for_writing(result, request);
    result->warnings = warnings->len ? g_strdup(warnings->str) : NULL;
    result->statistics = statistics_table(statistics);
    return result;
}

long shieldsynth_bdd_nodes(void)
{
    return dd_live_nodes();
}
