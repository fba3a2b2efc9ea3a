#include "dispatch/notices.h"

#include "results/contradictions.h"
#include "results/judgement.h"
#include "support/columns.h"
#include "worker/ending.h"

static const char *or_empty(const char *cell)
{
    return *cell ? cell : "empty";
}

static void describe_miss(GString *misses, const Expectation *expectation, const char *cell)
{
    g_string_append_printf(misses, "%s%s is %s, expected ", misses->len ? "; " : "",
                           expectation->column, or_empty(cell));
    for (const char *const *choice = expectation->choices; *choice; choice++)
        g_string_append_printf(misses, "%s%s", choice > expectation->choices ? " or " : "",
                               or_empty(*choice));
}

static bool report_misses(Console *console, const Task *task, const GString *misses)
{
    g_autofree char *title = misses->len > 0 ? task_title(task) : NULL;
    if (title)
        console_notice(console, NOTICE_FAILURE, "shieldbench: %s missed its 'expect': %s", title,
                       misses->str);
    return title;
}

bool report_failure(Console *console, const Task *task, const Row *row, const char *explanation)
{
    Status status = row_status(row);
    if (status == STATUS_ERROR || status == STATUS_CRASHED || status == STATUS_WRONG) {
        g_autofree char *title = task_title(task);
        console_notice(console, NOTICE_FAILURE, "shieldbench: %s ended in '%s':\n%s\n%s", title,
                       row_get(row, "status"), row_get(row, "message"), explanation);
        return true;
    }
    g_autoptr(GString) misses = g_string_new(NULL);
    for (const Expectation *const *each = task->options->expect; *each; each++)
        if (!note_behind((*each)->column) &&
            !expectation_holds(*each, row_get(row, (*each)->column)))
            describe_miss(misses, *each, row_get(row, (*each)->column));
    return report_misses(console, task, misses);
}

void report_warnings(Console *console, const Task *task, const Row *row, const char *warnings)
{
    if (*warnings)
        console_notice(console, NOTICE_WARNING, "%s", warnings);
    if (*row_get(row, "disturbed"))
        console_notice(console, NOTICE_WARNING,
                       "shieldbench: warning: some jobs were disturbed, so their figures are "
                       "doubtful; the column 'disturbed' says why. On a busy machine, limit them "
                       "by 'cpu_limit'");
    if (row_status(row) == STATUS_DONE && !row_has_answer(row))
        console_notice(console, NOTICE_WARNING,
                       "shieldbench: warning: some jobs of %s printed none of the answers that its "
                       "'output' lists, and count as unsolved",
                       task->solver->name);
    if (was_cut_short(row)) {
        g_autofree char *title = task_title(task);
        console_notice(console, NOTICE_WARNING, "shieldbench: warning: %s: %s", title,
                       row_get(row, "message"));
    }
}

typedef struct {
    Console *console;
    const Store *store;
    const Judgement *judgements;
} Review;

static guint count_chosen(const Review *review, const bool *is_chosen,
                          bool (*report)(const Review *, Job))
{
    const Store *store = review->store;
    guint count = 0;
    for (guint i = 0; i < store->plan->tasks->len; i++)
        for (Job job = {store->plan->tasks->pdata[i], 0};
             job.repetition < job.task->options->repeat; job.repetition++)
            count += store->rows[job_index(job)] && (!is_chosen || is_chosen[job_index(job)]) &&
                     report(review, job);
    return count;
}

static bool report_if_failed(const Review *review, Job job)
{
    return report_failure(review->console, job.task, review->store->rows[job_index(job)], "");
}

/* What is to be said against a job's answer, or NULL. */
static char *objection_to(const Review *review, Job job)
{
    const Row *row = review->store->rows[job_index(job)];
    Judgement judgement = review->judgements[job_index(job)];
    if (judgement.refutation == REFUTED_BY_NO_CIRCUIT)
        return g_strdup("is wrong, since it left no circuit to verify");
    if (judgement.refutation == REFUTED_BY_GAME)
        return g_strdup_printf("is wrong, since the checker finds the specification %srealizable",
                               g_str_equal(row_get(row, NOTE_GAME), GAME_LOST) ? "un" : "");
    if (judgement.refutation == REFUTED_BY_TABLE)
        return g_strdup_printf("is wrong by %s", job.task->known->place);
    if (judgement.refutation != REFUTED_BY_PROOF && !judgement.is_disputed)
        return NULL;
    g_autofree char *solvers = contradicting_solvers(job, review->store->rows);
    return g_strdup_printf("contradicts %s%s", solvers ? solvers : "a proved answer",
                           judgement.is_disputed ? "" : ", and is wrong");
}

/* `verdict` and `check_s` are ours, unless a program has turned out to fill such a column. */
static bool report_late_misses(const Review *review, Job job)
{
    const Row *row = review->store->rows[job_index(job)];
    g_autoptr(GString) misses = g_string_new(NULL);
    for (const Expectation *const *each = job.task->options->expect; *each; each++) {
        const char *key = (*each)->column;
        if (!note_behind(key))
            continue;
        if (!g_ptr_array_find_with_equal_func(review->store->read_columns, key, g_str_equal, NULL))
            key = note_behind(key);
        const char *cell = g_str_equal(key, NOTE_VERDICT)
                               ? verdict_names[review->judgements[job_index(job)].verdict]
                               : row_get(row, key);
        if (!expectation_holds(*each, cell))
            describe_miss(misses, *each, cell);
    }
    return report_misses(review->console, job.task, misses);
}

static bool report_if_doubted(const Review *review, Job job)
{
    const Row *row = review->store->rows[job_index(job)];
    bool defies_table = review->judgements[job_index(job)].defies_table;
    g_autofree char *objection = objection_to(review, job);
    g_autofree char *title = objection || defies_table ? task_title(job.task) : NULL;
    const char *with_k = title && *row_get(row, "k") ? " with k=" : "";
    if (objection)
        console_notice(review->console, NOTICE_FAILURE,
                       "shieldbench: %s answered '%s'%s%s, which %s", title, row_get(row, "status"),
                       with_k, row_get(row, "k"), objection);
    if (defies_table)
        console_notice(review->console, NOTICE_WARNING,
                       "%s: warning: this differs from the proved answer '%s'%s%s of %s",
                       job.task->known->place, row_get(row, "status"), with_k, row_get(row, "k"),
                       title);
    return (report_late_misses(review, job) || objection) && !report_if_failed(review, job);
}

guint report_earlier_failures(Console *console, const Store *store, const bool *is_chosen)
{
    return count_chosen(&(Review){console, store, NULL}, is_chosen, report_if_failed);
}

guint report_verdicts(Console *console, const Store *store, const bool *is_chosen)
{
    g_autofree Judgement *judgements = judge_jobs(store->plan, store->rows);
    return count_chosen(&(Review){console, store, judgements}, is_chosen, report_if_doubted);
}

void report_stale_results(Console *console, const Store *store)
{
    static const char *const reasons[STALENESS_COUNT] = {
        [STALE_BUILD] = "another build of the solver gave them",
        [STALE_PROGRAM] = "their program or its command has changed",
        [STALE_READING] = "they are to be read in another way, which their logs do not allow",
        [STALE_DISTURBANCE] = "they are time-outs that were disturbed",
        [STALE_TASK] = "their files or settings have changed",
        [STALE_LIMITS] = "their limits have changed",
        [STALE_FAILURE] = "they are errors or crashes",
        [STALE_SHORTAGE] = "they are memouts without a memory limit",
    };
    guint counts[STALENESS_COUNT] = {0};
    for (guint job = 0; job < store->plan->job_count; job++)
        counts[store->staleness[job]]++;
    for (Staleness why = NOT_STALE + 1; why < STALENESS_COUNT; why++)
        if (counts[why] > 0)
            console_notice(console, NOTICE_WARNING,
                           "shieldbench: earlier results are set aside, since %s: %u", reasons[why],
                           counts[why]);
}
