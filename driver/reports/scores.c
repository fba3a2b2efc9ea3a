#include "reports/scores.h"

#include <math.h>

SolverTally tally_of(const GPtrArray *instances, guint solver)
{
    SolverTally tally = {0};
    for (guint i = 0; i < instances->len; i++) {
        const TaskResult *task = ((const Instance *)instances->pdata[i])->by_solver[solver];
        tally.tasks += task != NULL;
        tally.solved += task && result_is_solved(task);
        tally.at_limit += task && is_at_limit(task->status) && !result_is_wrong(task);
        tally.wrong += task && result_is_wrong(task);
    }
    tally.failed = tally.tasks - tally.solved - tally.at_limit;
    return tally;
}

static const TaskResult *task_at(const Instance *instance, const GArray *solvers, guint index)
{
    return instance->by_solver[g_array_index(solvers, guint, index)];
}

static bool all_ran(const Instance *instance, const GArray *solvers)
{
    for (guint s = 0; s < solvers->len; s++)
        if (!task_at(instance, solvers, s))
            return false;
    return true;
}

static double penalized_time(const TaskResult *task)
{
    if (result_is_solved(task))
        return task->summary.median_s;
    double limit_s = result_time_limit(task);
    return isfinite(limit_s) ? 2 * limit_s : NAN;
}

guint score_par2(const GPtrArray *instances, const GArray *solvers, double *scores)
{
    guint count = 0;
    for (guint s = 0; s < solvers->len; s++)
        scores[s] = NAN;
    for (guint i = 0; i < instances->len; i++) {
        if (!all_ran(instances->pdata[i], solvers))
            continue;
        for (guint s = 0; s < solvers->len; s++)
            scores[s] =
                (count ? scores[s] : 0) + penalized_time(task_at(instances->pdata[i], solvers, s));
        count++;
    }
    return count;
}

static bool ever_has(const GPtrArray *instances, guint solver, const char *column)
{
    for (guint i = 0; i < instances->len; i++) {
        const TaskResult *task = ((const Instance *)instances->pdata[i])->by_solver[solver];
        if (task && result_is_solved(task) && !isnan(result_figure(task, column)))
            return true;
    }
    return false;
}

static double log_figure(const TaskResult *task, const char *column)
{
    return task && result_is_solved(task) ? log(result_figure(task, column)) : NAN;
}

/* Adds to the sums that are not NAN, if each of those solvers has a logarithm to add. */
static bool add_logarithms(const Instance *instance, const GArray *solvers, const char *column,
                           double *sums)
{
    for (guint s = 0; s < solvers->len; s++)
        if (!isnan(sums[s]) && !isfinite(log_figure(task_at(instance, solvers, s), column)))
            return false;
    for (guint s = 0; s < solvers->len; s++)
        sums[s] += log_figure(task_at(instance, solvers, s), column);
    return true;
}

guint score_ratios(const GPtrArray *instances, const GArray *solvers, const char *column,
                   double *scores)
{
    guint taking_part = 0;
    for (guint s = 0; s < solvers->len; s++) {
        scores[s] = ever_has(instances, g_array_index(solvers, guint, s), column) ? 0 : NAN;
        taking_part += scores[s] == 0;
    }
    guint count = 0;
    for (guint i = 0; taking_part > 1 && i < instances->len; i++)
        count += add_logarithms(instances->pdata[i], solvers, column, scores);
    double first = NAN;
    for (guint s = 0; s < solvers->len; s++) {
        first = isnan(first) ? scores[s] : first;
        scores[s] = count > 0 ? exp((scores[s] - first) / count) : NAN;
    }
    return count;
}
