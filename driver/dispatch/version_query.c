#include "dispatch/version_query.h"

#include "results/meta.h"
#include "worker/version.h"

static bool record_version(Store *store, const StudySolver *solver, Worker *worker,
                           Console *console, GError **error)
{
    g_autofree char *earlier = versions_of(store->versions, solver->program);
    if (earlier && store->finished + count_skipped(store) == store->plan->job_count)
        return true;
    g_autoptr(GError) cause = NULL;
    g_autofree char *version = ask_version(worker->spawner, solver->program->version, &cause);
    if (!version) {
        console_notice(console, NOTICE_WARNING,
                       "shieldbench: warning: the version of %s is unknown: %s", solver->name,
                       cause->message);
        return true;
    }
    g_autoptr(GString) record = versions_add(store->versions, solver->program, version);
    if (record && earlier)
        console_notice(console, NOTICE_WARNING,
                       "shieldbench: warning: %s is now '%s', and its earlier results are of '%s'; "
                       "list what it runs under 'files', or measure again with --fresh",
                       solver->name, version, earlier);
    return !record || (journal_append(store->journal, record, error) && write_meta(store, error));
}

bool record_versions(Store *store, Worker *worker, Console *console, GError **error)
{
    for (guint i = 0; i < store->plan->solvers->len; i++) {
        const StudySolver *solver = store->plan->solvers->pdata[i];
        if (solver->program && solver->program->version &&
            !record_version(store, solver, worker, console, error))
            return false;
    }
    return true;
}
