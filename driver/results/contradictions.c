#include "results/contradictions.h"

#include "support/quantity.h"

#include <math.h>

/* What an answer says of the least k: that it lies from `least` to `most`. */
typedef struct {
    double least;
    double most;
    bool is_realizable;
    bool is_unrealizable;
} SolverClaim;

static bool can_say_unrealizable(const StudySolver *solver)
{
    for (const Pair *const *each = solver->program ? solver->program->exits : NULL; each && *each;
         each++)
        if (status_from_name((*each)->value) == STATUS_UNREALIZABLE)
            return true;
    return false;
}

/* The greatest k that the task would accept. */
static double k_allowed(const Task *task)
{
    double k = INFINITY;
    if (parse_number(task->k, &k))
        return k;
    const char *max_k = pair_value(task->options->settings, "max_k");
    return g_str_equal(task->k, "none") ? 0 : max_k ? g_ascii_strtod(max_k, NULL) : INFINITY;
}

static SolverClaim claim_of(const Row *row, const Task *task)
{
    double k = row_number(row, "k");
    switch (row_status(row)) {
    case STATUS_SHIELD:
        if (k >= 1)
            return (SolverClaim){g_str_equal(task->k, "min") ? k : 1, k, .is_realizable = true};
        return (SolverClaim){1, k_allowed(task) >= 1 ? MIN(k_allowed(task), G_MAXDOUBLE) : INFINITY,
                             .is_realizable = true};
    case STATUS_BEST_EFFORT:
        return (SolverClaim){1, INFINITY, .is_realizable = true};
    case STATUS_NO_SHIELD:
        return (SolverClaim){.least = k_allowed(task) + 1, .most = INFINITY};
    case STATUS_NO_K:
        return (SolverClaim){.least = INFINITY, .most = INFINITY};
    case STATUS_UNREALIZABLE:
        return (SolverClaim){INFINITY, INFINITY, .is_unrealizable = true};
    case STATUS_DONE:
        return (SolverClaim){1, k >= 1 ? k : INFINITY,
                             .is_realizable =
                                 *row_get(row, "shield") || can_say_unrealizable(task->solver)};
    default:
        return (SolverClaim){.least = 1, .most = INFINITY};
    }
}

static bool excludes(SolverClaim one, SolverClaim other)
{
    return one.least > other.most || (one.is_realizable && other.is_unrealizable);
}

/* Under other rules, or with other valid properties, another answer can be right. */
static bool pose_same_game(const Options *one, const Options *other)
{
    size_t count = 0;
    const ShieldsynthSetting *settings = shieldsynth_settings(&count);
    for (size_t i = 0; i < count; i++)
        if (settings[i].bears_on_check &&
            g_strcmp0(pair_value(one->settings, settings[i].key),
                      pair_value(other->settings, settings[i].key)) != 0)
            return false;
    return same_files(one->valid, other->valid);
}

static bool is_contradicted_by(SolverClaim claim, const Task *task, Row *const *rows)
{
    for (guint i = 0; i < task->options->repeat; i++) {
        const Row *row = rows[task->first_job + i];
        if (row && (excludes(claim, claim_of(row, task)) || excludes(claim_of(row, task), claim)))
            return true;
    }
    return false;
}

char *contradicting_solvers(Job job, Row *const *rows)
{
    if (!job.task->solver->is_listed)
        return NULL;
    SolverClaim claim = claim_of(rows[job_index(job)], job.task);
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
