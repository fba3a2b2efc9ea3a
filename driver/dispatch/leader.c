#include "dispatch/leader.h"

#include "dispatch/agenda.h"
#include "dispatch/verdict.h"
#include "results/publisher.h"
#include "support/clock.h"
#include "support/failure.h"

#include <math.h>

/* How often a job may be interrupted. A shortage of memory tends to last. Suspensions pass, but a
 * program might stop itself every time. */
enum {
    MOST_SHORTAGES = 3,
    MOST_SUSPENSIONS = 20,
};

typedef struct {
    Ranks *ranks;
    Store *store;
    Console *console;
    Agenda *agenda;
    GArray *idle_ranks;
    guint8 *attempts; /* by job */
    guint failed;
    guint given_up;
    gint64 start;
    double wall_s; /* up to the latest result */
    double busy_s;
} Leader;

static void give_work(Leader *leader)
{
    for (GArray *idle = leader->idle_ranks; idle->len > 0; g_array_set_size(idle, idle->len - 1)) {
        guint rank = g_array_index(idle, guint, idle->len - 1);
        GString *jobs = agenda_assign(leader->agenda, rank);
        if (!jobs)
            return;
        ranks_assign(leader->ranks, (int)rank, jobs);
    }
}

/* Without a memory limit, the machine's is the only one, so a job that always hits it gets a
 * memout after all. That is marked, and lasts only until the next run. */
static bool is_void(Leader *leader, Job job, const Outcome *outcome)
{
    if (outcome->interruption == NOT_INTERRUPTED)
        return false;
    bool is_shortage = outcome->interruption == INTERRUPTED_BY_SHORTAGE;
    bool is_last =
        ++leader->attempts[job_index(job)] >= (is_shortage ? MOST_SHORTAGES : MOST_SUSPENSIONS);
    if (is_last && is_shortage && isinf(job.task->options->limits.bytes))
        return false;
    g_autofree char *title = task_title(job.task);
    console_notice(leader->console, NOTICE_WARNING, "shieldbench: warning: %s #%u %s, since %s",
                   title, job.repetition + 1, is_last ? "is left without a result" : "runs again",
                   row_get(outcome->row, "disturbed"));
    if (is_last)
        leader->given_up++;
    else
        agenda_repeat(leader->agenda, job);
    return true;
}

typedef struct {
    Job job;
    Outcome *outcome;
} EndedJob;

/* Does just what bears on the rank's next jobs, and returns how many results are to be saved. */
static guint read_report(Leader *leader, const Message *report, EndedJob *ended)
{
    Agenda *agenda = leader->agenda;
    guint rank = (guint)report->sender;
    Unpacker unpacker = unpacker_of(report->bytes);
    agenda_take_back(agenda, rank, (guint)unpack_number(&unpacker));
    guint count = 0;
    while (has_more_to_unpack(&unpacker)) {
        Job job = agenda_take_ended(agenda, rank);
        g_autoptr(Outcome) outcome = unpack_outcome(&unpacker);
        if (is_void(leader, job, outcome))
            continue;
        scheduler_learn(agenda->scheduler, job.task->index, row_number(outcome->row, "wall_s"));
        ended[count++] = (EndedJob){job, g_steal_pointer(&outcome)};
    }
    if (agenda->assignments[rank].first == agenda->assignments[rank].end)
        g_array_append_val(leader->idle_ranks, rank);
    return count;
}

static bool save(Leader *leader, EndedJob ended, GError **error)
{
    if (!store_add(leader->store, ended.job, ended.outcome, error))
        return false;
    const Row *row = leader->store->rows[job_index(ended.job)];
    if (is_median_timeout(leader->store, ended.job.task))
        agenda_drop(leader->agenda, ended.job.task);
    report_warnings(leader->console, ended.job.task, row, ended.outcome->warnings->str);
    leader->failed +=
        report_failure(leader->console, ended.job.task, row, ended.outcome->explanation->str);
    return true;
}

/* The rank gets its next jobs first, unless a time-out may have made some of them needless. */
static bool take_report(Leader *leader, const Message *report, GError **error)
{
    EndedJob ended[MOST_IN_BATCH];
    guint count = read_report(leader, report, ended);
    bool has_timeout = false;
    for (guint i = 0; i < count; i++)
        has_timeout |= row_status(ended[i].outcome->row) == STATUS_TIMEOUT;
    if (!has_timeout)
        give_work(leader);
    bool is_saved = true;
    for (guint i = 0; i < count; i++) {
        is_saved = is_saved && save(leader, ended[i], error);
        outcome_free(ended[i].outcome);
    }
    give_work(leader);
    leader->wall_s = count > 0 ? seconds_since(leader->start) : leader->wall_s;
    return is_saved;
}

static bool take_turn(Leader *leader, GError **error)
{
    const Agenda *agenda = leader->agenda;
    if (console_is_due(leader->console))
        console_show(leader->console,
                     &(Progress){agenda->chosen, agenda->chosen - agenda->unsettled,
                                 agenda->running, leader->failed, agenda_seconds_left(agenda)});
    g_auto(Message) report = {0};
    gint64 noticed = 0;
    if (!ranks_collect(leader->ranks, &report, &noticed, error))
        return false;
    if (!report.bytes)
        return true;
    bool goes_on = take_report(leader, &report, error) &&
                   store_note_times(leader->store, leader->wall_s, leader->busy_s, false, error);
    leader->busy_s += seconds_since(noticed);
    return goes_on;
}

static bool run_jobs(Leader *leader, Publisher *publisher, GError **error)
{
    guint size = leader->agenda->ranks;
    for (guint rank = size; rank-- > first_working_rank(size);)
        g_array_append_val(leader->idle_ranks, rank);
    leader->start = g_get_monotonic_time();
    give_work(leader);
    leader->busy_s = seconds_since(leader->start);
    while (leader->agenda->running > 0)
        if (!publisher_check(publisher, error) || !take_turn(leader, error))
            return false;
    return leader->given_up == 0 ||
           fail_in(error, "shieldbench",
                   "jobs were interrupted again and again, and have no result: %u",
                   leader->given_up);
}

static void conduct_run(Leader *leader, GError **error)
{
    Ranks *ranks = leader->ranks;
    if (!ranks_assemble(ranks, error) || !store_begin_run(leader->store, leader->agenda->ranks,
                                                          ranks->hosts, ranks->processors, error))
        return;
    for (char **warning = ranks->warnings; *warning; warning++)
        console_notice(leader->console, NOTICE_WARNING, "shieldbench: warning: %s", *warning);
    Publisher *publisher = publisher_new(leader->store);
    bool is_whole = run_jobs(leader, publisher, error);
    ranks_dismiss(ranks); /* before the tables, since a kill may be a second away */
    is_whole &= store_note_times(leader->store, leader->wall_s, leader->busy_s, true,
                                 is_whole ? error : NULL);
    g_autoptr(GError) trouble = NULL;
    if (!publisher_finish(publisher, is_whole ? error : &trouble) && trouble)
        console_notice(leader->console, NOTICE_FAILURE, "%s", trouble->message);
}

guint lead(Ranks *ranks, Store *store, const bool *is_chosen, Console *console, GError **error)
{
    g_auto(Agenda) agenda = agenda_of(store, is_chosen, (guint)ranks->link->size);
    g_autoptr(GArray) idle_ranks = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree guint8 *attempts = g_new0(guint8, store->plan->job_count);
    Leader leader = {ranks,
                     store,
                     console,
                     &agenda,
                     idle_ranks,
                     attempts,
                     .failed = report_earlier_failures(console, store, is_chosen)};
    if (agenda.unsettled > 0)
        conduct_run(&leader, error);
    ranks_dismiss(ranks);
    leader.failed += report_contradictions(console, store, is_chosen);
    console_clear(console);
    return leader.failed;
}
