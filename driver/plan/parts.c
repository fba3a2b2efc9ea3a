#include "plan/parts.h"

#include <math.h>

/* Of tasks that stay together, or of all that a part has been given. */
typedef struct {
    double work; /* the core-seconds that the limits allow */
    double size; /* what the parameters suggest, for telling equal amounts of work apart */
    guint part;
} Load;

bool parse_part(const char *text, Part *part)
{
    g_auto(GStrv) halves = g_strsplit(text, "/", 2);
    guint64 number = 0;
    guint64 count = 0;
    if (g_strv_length(halves) != 2 ||
        !g_ascii_string_to_unsigned(halves[1], 10, 1, PLAN_MAX_JOBS, &count, NULL) ||
        !g_ascii_string_to_unsigned(halves[0], 10, 1, count, &number, NULL))
        return false;
    *part = (Part){(guint)number, (guint)count};
    return true;
}

/* Tasks that stay together form a tree, whose root is the first of them. */
static guint root_of(guint *parents, guint task)
{
    while (parents[task] != task)
        task = parents[task] = parents[parents[task]];
    return task;
}

static void join(guint *parents, const Task *one, const Task *other)
{
    guint a = root_of(parents, one->index);
    guint b = root_of(parents, other->index);
    parents[MAX(a, b)] = MIN(a, b);
}

static guint *group_tasks(const Plan *plan)
{
    guint *parents = g_new(guint, plan->tasks->len);
    for (guint i = 0; i < plan->tasks->len; i++)
        parents[i] = i;
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        join(parents, task, task->of->tasks);
        if (task->smaller)
            join(parents, task, task->smaller);
    }
    return parents;
}

static double seconds_allowed(const Task *task)
{
    return MIN(task->options->limits.seconds, task->options->limits.cpu_seconds);
}

/* By task; only a root's is not empty. A job without a limit counts as the longest with one. */
static Load *weigh_groups(const Plan *plan, guint *parents)
{
    double longest = 0;
    for (guint i = 0; i < plan->tasks->len; i++)
        if (isfinite(seconds_allowed(plan->tasks->pdata[i])))
            longest = MAX(longest, seconds_allowed(plan->tasks->pdata[i]));
    Load *loads = g_new0(Load, plan->tasks->len);
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        double share = (double)task->options->repeat * task_cores(task);
        Load *load = &loads[root_of(parents, i)];
        load->work += share * (longest > 0 ? MIN(seconds_allowed(task), longest) : 1);
        load->size += share * task_size(task);
    }
    return loads;
}

static int compare_loads(const Load *one, const Load *other)
{
    if (one->work != other->work)
        return one->work < other->work ? -1 : 1;
    return (one->size > other->size) - (one->size < other->size);
}

static int lightest_first(const void *a, const void *b, void *data G_GNUC_UNUSED)
{
    int order = compare_loads(a, b);
    return order != 0 ? order : (a > b) - (a < b);
}

static int heaviest_first(const void *a, const void *b)
{
    return compare_loads(*(Load *const *)b, *(Load *const *)a);
}

/* Each group, the heaviest first, goes to the part that has least. */
static void deal(GPtrArray *groups, guint part_count)
{
    guint count = MIN(part_count, groups->len);
    g_autofree Load *parts = g_new0(Load, count);
    g_autoptr(GSequence) queue = g_sequence_new(NULL);
    for (guint i = 0; i < count; i++) {
        parts[i].part = i + 1;
        g_sequence_append(queue, &parts[i]);
    }
    g_ptr_array_sort(groups, heaviest_first);
    for (guint i = 0; i < groups->len; i++) {
        Load *group = groups->pdata[i];
        GSequenceIter *first = g_sequence_get_begin_iter(queue);
        Load *part = g_sequence_get(first);
        part->work += group->work;
        part->size += group->size;
        group->part = part->part;
        g_sequence_sort_changed(first, lightest_first, NULL);
    }
}

bool *choose_part(const Plan *plan, Part part)
{
    g_assert(part.number >= 1 && part.number <= part.count);
    g_autofree guint *parents = group_tasks(plan);
    g_autofree Load *loads = weigh_groups(plan, parents);
    g_autoptr(GPtrArray) groups = g_ptr_array_new();
    for (guint i = 0; i < plan->tasks->len; i++)
        if (parents[i] == i)
            g_ptr_array_add(groups, &loads[i]);
    deal(groups, part.count);
    bool *is_chosen = g_new(bool, plan->job_count);
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++)
            is_chosen[job] = loads[root_of(parents, i)].part == part.number;
    }
    return is_chosen;
}
