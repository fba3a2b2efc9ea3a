#include "worker/version.h"

#include "support/failure.h"
#include "worker/ending.h"
#include "worker/packed_job.h"

#include <math.h>

#define FIRST_LINE "\\A\\s*(\\S.{0,199})"
#define VERSION_LIMIT_S 30.0

/* The job reads the figure `version`. */
static GString *pack_version_job(const Program *command, Limits limits)
{
    static const void *const nothing[] = {NULL};
    const void *empty = nothing;
    Program program = *command;
    program.reading.patterns = (const Pair *const[]){&(Pair){"version", FIRST_LINE}, NULL};
    program.reading.prefers_output = true;
    Case of = {&(Suite){.name = "", .file_name = ""}, .name = "", .params = "", .specs = empty};
    Options options = {.settings = empty, .valid = empty, .formats = empty, .limits = limits};
    Task task = {&of, &(StudySolver){"", "", .program = &program}, "min", &options,
                 .file_name = ""};
    GString *packed = g_string_new(NULL);
    pack_job(packed, (Job){&task, 0});
    return packed;
}

char *ask_version(Spawner *spawner, const Program *command, GError **error)
{
    Limits limits = {VERSION_LIMIT_S, INFINITY, INFINITY};
    g_autoptr(GString) request = pack_version_job(command, limits);
    Ending ending;
    if (!spawner_start(spawner, ORDER_PROGRAM, request, limits, error) ||
        !spawner_finish(spawner, &ending, error))
        return NULL;
    g_autoptr(Outcome) outcome =
        outcome_of_ending(&ending, limits, spawner_exchange(spawner), true);
    const char *version = row_get(outcome->row, "version");
    if (row_status(outcome->row) == STATUS_DONE && *version)
        return g_strdup(version);
    const char *message = row_get(outcome->row, "message");
    fail_with_message(error, g_strdup(*message ? message : "it printed nothing"));
    return NULL;
}
