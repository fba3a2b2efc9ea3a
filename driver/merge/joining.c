#include "merge/joining.h"

#include "plan/building.h"
#include "plan/frontier.h"
#include "results/records.h"
#include "results/standing.h"
#include "support/failure.h"

/* A task as the source that defines it has it. */
typedef struct {
    const Task *task;
    guint suite; /* its place among the joined plan's */
    guint place;
} Listed;

typedef struct {
    const SourceFolder *first;
    Plan *plan;
    GHashTable *suites; /* a name -> its place + 1 */
    GHashTable *tasks;  /* the set of those listed */
    GArray *listed;
    guint placed; /* how many of them are of the first source's configuration */
} Listing;

static bool add_solvers(Plan *plan, const SourceFolder *source, GError **error)
{
    for (guint i = 0; i < source->plan->solvers->len; i++) {
        StudySolver solver = *(const StudySolver *)source->plan->solvers->pdata[i];
        solver.index = plan->solvers->len;
        if (!plan_find_solver(plan, solver.name))
            g_ptr_array_add(plan->solvers, plan_keep(plan, &solver, sizeof solver));
    }
    return plan->solvers->len <= PLAN_MAX_SOLVERS ||
           fail_in(error, source->folder, "with this folder, there are over %d solvers",
                   PLAN_MAX_SOLVERS);
}

static bool add_suites(Listing *listing, const SourceFolder *source, GError **error)
{
    GPtrArray *suites = listing->plan->suites;
    for (guint i = 0; i < source->plan->suites->len; i++) {
        Suite suite = *(const Suite *)source->plan->suites->pdata[i];
        if (g_hash_table_contains(listing->suites, suite.name))
            continue;
        for (guint j = 0; source != listing->first && j < suites->len; j++)
            if (g_str_equal(((const Suite *)suites->pdata[j])->file_name, suite.file_name))
                return fail_in(error, source->folder,
                               "its suite '%s' and another folder's '%s' would share their files",
                               suite.name, ((const Suite *)suites->pdata[j])->name);
        suite.unlisted_cases += suite.cases->len;
        suite.cases = g_ptr_array_new();
        g_ptr_array_add(suites, plan_keep(listing->plan, &suite, sizeof suite));
        g_hash_table_insert(listing->suites, (void *)suite.name, GUINT_TO_POINTER(suites->len));
    }
    return true;
}

static bool list_source(Listing *listing, const SourceFolder *source, GError **error)
{
    if (!add_solvers(listing->plan, source, error) || !add_suites(listing, source, error))
        return false;
    for (guint i = 0; i < source->plan->tasks->len; i++) {
        const Task *task = source->plan->tasks->pdata[i];
        if (g_hash_table_contains(listing->tasks, task))
            continue;
        g_hash_table_add(listing->tasks, (void *)task);
        Listed listed = {
            task, GPOINTER_TO_UINT(g_hash_table_lookup(listing->suites, task->of->suite->name)) - 1,
            source->text == listing->first->text ? task->origin->place : UNKNOWN_PLACE};
        listing->placed += listed.place != UNKNOWN_PLACE;
        g_array_append_val(listing->listed, listed);
    }
    return true;
}

/* The sort is stable, so tasks without a place stay in the order of their sources. */
static int by_place(const void *a, const void *b)
{
    const Listed *one = a;
    const Listed *other = b;
    if (one->suite != other->suite)
        return one->suite < other->suite ? -1 : 1;
    return (one->place > other->place) - (one->place < other->place);
}

static bool add_tasks(Listing *listing, GError **error)
{
    Plan *plan = listing->plan;
    g_autoptr(GHashTable) cases = g_hash_table_new(case_hash, case_equal);
    g_autofree guint *jobs = g_new0(guint, plan->suites->len);
    g_array_sort(listing->listed, by_place);
    for (guint i = 0; i < listing->listed->len; i++) {
        Listed listed = g_array_index(listing->listed, Listed, i);
        const Task *task = listed.task;
        Suite *suite = plan->suites->pdata[listed.suite];
        TaskOrigin origin = {task->origin->question, listed.place};
        plan_add_task(plan, list_case(plan, cases, suite, task->of->name, task->of->params),
                      (Task){.solver = plan_find_solver(plan, task->solver->name),
                             .k = task->k,
                             .options = task->options,
                             .known = task->known,
                             .origin = plan_keep(plan, &origin, sizeof origin)});
        jobs[listed.suite] += task->options->repeat;
        suite->job_count = MAX(suite->job_count, jobs[listed.suite]);
        if (plan->job_count > PLAN_MAX_JOBS)
            return fail_in(error, "shieldbench", "the folders have over %d jobs", PLAN_MAX_JOBS);
    }
    link_frontiers(plan);
    return true;
}

static guint whole_task_count(const SourceFolder *source)
{
    return source->plan->tasks->len + source->plan->unlisted_tasks;
}

/* The jobs of parts that are absent are counted, and belong to no task. */
static bool join_plans(Plan *plan, const GPtrArray *sources, const SourceFolder *output,
                       GError **error)
{
    const SourceFolder *first = sources->pdata[0];
    g_autoptr(GHashTable) suites = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) tasks = g_hash_table_new(task_hash, task_equal);
    g_autoptr(GArray) listed = g_array_new(FALSE, FALSE, sizeof(Listed));
    Listing listing = {first, plan, suites, tasks, listed, 0};
    plan->name = first->plan->name;
    plan->path = first->plan->path;
    plan->text = g_strdup(first->text);
    plan->build = first->plan->build;
    for (guint i = 0; i < sources->len; i++) {
        bool is_whole = i > 0 && listing.placed == whole_task_count(first);
        if (!(sources->pdata[i] == output && is_whole) &&
            !list_source(&listing, sources->pdata[i], error))
            return false;
    }
    if (!add_tasks(&listing, error))
        return false;
    plan->job_count = MAX(plan->job_count, first->jobs);
    plan->unlisted_tasks = whole_task_count(first) - MIN(whole_task_count(first), plan->tasks->len);
    return true;
}

/* Questions are comparable when they agree up to the colon. */
static bool asks_otherwise(const Task *one, const Task *other)
{
    const char *a = one->origin->question;
    const char *b = other->origin->question;
    return strncmp(a, b, strcspn(a, ":") + 1) == 0 && !g_str_equal(a, b);
}

static double grace_of(const Task *task)
{
    return task->solver->program ? task->solver->program->grace_s : 0;
}

static bool have_same_limits(const Task *one, const Task *other)
{
    Limits a = one->options->limits;
    Limits b = other->options->limits;
    return a.seconds == b.seconds && a.bytes == b.bytes && a.cpu_seconds == b.cpu_seconds &&
           grace_of(one) == grace_of(other);
}

/* `own` is the task as the result's source has it. */
static bool check_fit(Journal *journal, const Found *found, const Task *own, const Task *task,
                      bool *fits, GError **error)
{
    *fits = !asks_otherwise(own, task);
    if (!*fits || have_same_limits(own, task))
        return true;
    g_auto(GStrv) record = journal_read(journal, &(off_t){found->place}, error);
    if (!record)
        return false;
    g_autofree Row *row = row_of_record(record, task);
    *fits = staleness_of_ending(record, found->reread ? found->reread : row, task) != STALE_LIMITS;
    return true;
}

/* The study's own build counts first, then a result that is final, and then the later one. */
static bool is_better(const Found *one, const Found *other, const char *build)
{
    if (g_str_equal(one->build, build) != g_str_equal(other->build, build))
        return g_str_equal(one->build, build);
    if (one->is_provisional != other->is_provisional)
        return other->is_provisional;
    return strcmp(one->started, other->started) > 0;
}

static void offer(Joined *joined, Job job, const Found *found, bool is_output)
{
    const Found **holder = &joined->found[job_index(job)];
    bool is_another = *holder && !g_str_equal((*holder)->started, found->started);
    joined->overlaps += is_another;
    if (!*holder ||
        (is_another && is_better(found, *holder, solver_build_in(joined->plan, job.task->solver))))
        *holder = found;
    else if (is_output && is_another && g_str_equal(found->build, (*holder)->build))
        joined->replaces[job_index(job)] = true;
}

static bool offer_results(Joined *joined, const SourceFolder *source, bool is_output,
                          GError **error)
{
    g_autoptr(Journal) journal = source_folder_open_journal(source, error);
    for (guint i = 0; journal && i < source->plan->tasks->len; i++) {
        const Task *own = source->plan->tasks->pdata[i];
        Job job = {g_hash_table_lookup(joined->plan->task_set, own), 0};
        for (; job.repetition < own->options->repeat; job.repetition++) {
            const Found *found =
                &g_array_index(source->found, Found, own->first_job + job.repetition);
            bool fits = false;
            if (!found->source)
                continue;
            if (job.task && job.repetition < job.task->options->repeat &&
                !check_fit(journal, found, own, job.task, &fits, error))
                return false;
            if (fits)
                offer(joined, job, found, is_output);
            joined->outdated += !fits;
        }
    }
    return journal;
}

/* Each configuration gives its cases distinct file names, but two together need not. */
static bool check_files(const Joined *joined, GError **error)
{
    g_autoptr(GHashTable) owners = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = 0; i < joined->plan->tasks->len; i++) {
        const Task *task = joined->plan->tasks->pdata[i];
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++) {
            const Found *found = joined->found[job];
            if (!found || found->file_hash == 0)
                continue;
            const Task *owner = g_hash_table_lookup(owners, &found->file_hash);
            g_hash_table_insert(owners, (void *)&found->file_hash, (void *)task);
            if (!owner || owner == task)
                continue;
            g_autofree char *title = task_title(task);
            g_autofree char *other = task_title(owner);
            return fail_in(error, found->source->folder,
                           "its %s and another folder's %s would share their files", title, other);
        }
    }
    return true;
}

bool join_sources(const GPtrArray *sources, const SourceFolder *output, Joined *joined,
                  GError **error)
{
    *joined = (Joined){.plan = plan_new()};
    if (!join_plans(joined->plan, sources, output, error))
        return false;
    joined->found = g_new0(const Found *, joined->plan->job_count);
    joined->replaces = g_new0(bool, joined->plan->job_count);
    for (guint i = 0; i < sources->len; i++)
        if (!offer_results(joined, sources->pdata[i], sources->pdata[i] == output, error))
            return false;
    return check_files(joined, error);
}

void joined_clear(Joined *joined)
{
    g_clear_pointer(&joined->plan, plan_free);
    g_free(joined->found);
    g_free(joined->replaces);
}
