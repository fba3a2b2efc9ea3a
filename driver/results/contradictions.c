#include "results/contradictions.h"

#include "results/claim.h"

static bool is_contradicted_by(Claim claim, const Task *task, Row *const *rows)
{
    for (guint i = 0; i < task->options->repeat; i++) {
        const Row *row = rows[task->first_job + i];
        if (row && claims_conflict(claim, claim_of(row, task)))
            return true;
    }
    return false;
}

char *contradicting_solvers(Job job, Row *const *rows)
{
    if (!job.task->solver->is_listed)
        return NULL;
    Claim claim = claim_of(rows[job_index(job)], job.task);
    g_autoptr(GString) names = g_string_new(NULL);
    guint64 named = (guint64)1 << job.task->solver->index;
    for (const Task *other = job.task->of->tasks; other; other = other->next)
        if (!(named >> other->solver->index & 1U) && is_contradicted_by(claim, other, rows) &&
            pose_same_game(job.task->options, other->options)) {
            named |= (guint64)1 << other->solver->index;
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", other->solver->name);
        }
    return names->len ? g_strdup(names->str) : NULL;
}
