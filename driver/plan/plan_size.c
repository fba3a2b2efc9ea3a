/* How large a plan would be, worked out before any of it is built. */
#include "plan/building.h"

#include <math.h>

static double binomial(guint n, guint k)
{
    double count = 1;
    for (guint i = 0; i < MIN(k, n - k) && isfinite(count); i++)
        count = count * (n - i) / (i + 1);
    return count;
}

typedef struct {
    double jobs;
    double file_uses;
} Size;

static Size size_of(const CaseEntry *entry)
{
    guint common = list_length(entry->specs);
    guint pool = entry->pool ? list_length(entry->pool) : 0;
    Size size = entry->pool ? (Size){0, 0} : (Size){1, common};
    for (const guint *chosen = entry->sizes; entry->pool && *chosen; chosen++) {
        size.jobs += binomial(pool, *chosen);
        size.file_uses += binomial(pool, *chosen) * (common + *chosen);
    }
    double tasks = 0;
    for (const Variant *const *variant = entry->variants; *variant; variant++)
        tasks += list_length((*variant)->ks);
    size.jobs *= tasks * entry->options.repeat;
    for (const Sweep *const *sweep = entry->params; *sweep; sweep++)
        size.jobs *= (double)(*sweep)->count;
    return size;
}

static char *spell_count(double count)
{
    if (!isfinite(count))
        return g_strdup("over 1e308");
    return count < 1e15 ? g_strdup_printf("%.0f", count) : g_strdup_printf("%.3g", count);
}

bool check_plan_size(PlanBuilder *builder, const GPtrArray *entries)
{
    Size total = {0, 0};
    double most_jobs = 0;
    const CaseEntry *largest = entries->pdata[0];
    for (guint i = 0; i < entries->len; i++) {
        Size size = size_of(entries->pdata[i]);
        total.jobs += size.jobs;
        total.file_uses += size.file_uses;
        if (size.jobs > most_jobs) {
            most_jobs = size.jobs;
            largest = entries->pdata[i];
        }
    }
    g_autofree char *jobs = spell_count(total.jobs);
    g_autofree char *share = spell_count(most_jobs);
    if (total.jobs > PLAN_MAX_JOBS)
        return refuse(builder, largest->node,
                      "the plan has %s jobs, and the limit is %d; this entry makes %s of them",
                      jobs, PLAN_MAX_JOBS, share);
    return total.file_uses <= PLAN_MAX_FILE_USES ||
           refuse(builder, largest->node, "the cases list %.0f files in all, and the limit is %d",
                  total.file_uses, PLAN_MAX_FILE_USES);
}
