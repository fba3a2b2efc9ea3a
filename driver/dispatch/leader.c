#include "dispatch/leader.h"

#include "dispatch/agenda.h"
#include "dispatch/hosts.h"
#include "dispatch/notices.h"
#include "results/judgement.h"
#include "results/publisher.h"
#include "support/clock.h"
#include "support/failure.h"

#include <math.h>

/* How often a job may be interrupted. A shortage of memory tends to last. Suspensions pass, but a
 * program might stop itself every time. One of its inner processes that is stopped again is taken
 * for its own doing. */
enum {
    MOST_SHORTAGES = 3,
    MOST_SUSPENSIONS = 20,
    MOST_STOPPED_PROCESSES = 2,
};

typedef struct {
    Ranks *ranks;
    Store *store;
    Console *console;
    Agenda *agenda;
    Hosts *hosts;
    GArray *idle_ranks;
    guint8 *attempts; /* by job */
    guint failed;
    guint given_up;
    gint64 start;
    double wall_s; /* up to the latest result */
    double busy_s;
} Leader;

/* NULL when there is nothing for this rank now. */
static GString *jobs_for(Leader *leader, guint rank)
{
    guint host = leader->ranks->host_of[rank];
    Job retry = hosts_next_retry(leader->hosts, host);
    if (!retry.task)
        return hosts_may_begin_jobs(leader->hosts, host) ? agenda_assign(leader->agenda, rank)
                                                         : NULL;
    GString *jobs = agenda_assign_again(leader->agenda, rank, retry);
    if (jobs)
        hosts_begin_retry(leader->hosts, retry);
    return jobs;
}

static void give_work(Leader *leader)
{
    GArray *idle = leader->idle_ranks;
    for (guint i = idle->len;
         i-- > 0 && (agenda_has_waiting(leader->agenda) || hosts_have_retries(leader->hosts));) {
        guint rank = g_array_index(idle, guint, i);
        GString *jobs = jobs_for(leader, rank);
        if (jobs)
            ranks_assign(leader->ranks, (int)rank, jobs);
        if (jobs || hosts_is_retired(leader->hosts, leader->ranks->host_of[rank]))
            g_array_remove_index(idle, i);
    }
}

/* False when it is the last host. */
static bool retire(Leader *leader, guint host, const char *reason)
{
    if (hosts_is_retired(leader->hosts, host))
        return true;
    if (!hosts_retire(leader->hosts, host))
        return false;
    const char *name = leader->ranks->hosts[host];
    console_notice(leader->console, NOTICE_HOST,
                   "shieldbench: warning: %s is retired, and gets no more jobs: %s", name, reason);
    store_note_host(leader->store, HOST_RETIRED, name, reason);
    return true;
}

static void blame_host(Leader *leader, Job job, guint good_host, const HostFault *fault)
{
    GStrv names = leader->ranks->hosts;
    g_autofree char *title = task_title(job.task);
    g_autofree char *reason =
        g_strdup_printf("%s #%u failed on %s but not on %s (%s)", title, job.repetition + 1,
                        names[fault->host], names[good_host], fault->message);
    if (!hosts_is_retired(leader->hosts, fault->host) &&
        !(fault->is_one_too_many && retire(leader, fault->host, reason)))
        console_notice(leader->console, NOTICE_WARNING, "shieldbench: warning: %s", reason);
}

/* How the job has failed in a way that may lie in its host, or NULL. A wrapper script often exits
 * 0 though the program behind it could not start. */
static const char *failure_of(const Row *row, const Task *task)
{
    Status status = row_status(row);
    if (status == STATUS_ERROR || status == STATUS_CRASHED ||
        (status == STATUS_DONE && !row_has_answer(row)))
        return row_get(row, "message");
    return lacks_circuit(row, task) ? "it left no circuit to verify" : NULL;
}

/* Whether the job has failed, and is to be tried on another host. */
static bool is_retried(Leader *leader, guint rank, Job job, const Row *row)
{
    guint host = leader->ranks->host_of[rank];
    const char *failure = failure_of(row, job.task);
    if (failure)
        return !hosts_note_failure(leader->hosts, host, job, failure);
    g_autoptr(GArray) faults = hosts_note_success(leader->hosts, host, job);
    for (guint i = 0; faults && i < faults->len; i++)
        blame_host(leader, job, host, &g_array_index(faults, HostFault, i));
    return false;
}

/* The rank can run no more jobs, for a reason that lies in its host. */
static bool take_trouble(Leader *leader, const Message *trouble, GError **error)
{
    if (!retire(leader, leader->ranks->host_of[trouble->sender], trouble->bytes->str))
        return fail_for_rank(trouble, error);
    agenda_take_back(leader->agenda, (guint)trouble->sender, G_MAXUINT);
    give_work(leader);
    return true;
}

/* Without a memory limit, the machine's is the only one, so a job that always hits it gets a
 * memout after all. That is marked, and lasts only until the next run. */
static bool is_void(Leader *leader, Job job, const Outcome *outcome)
{
    if (outcome->interruption == NOT_INTERRUPTED)
        return false;
    bool is_shortage = outcome->interruption == INTERRUPTED_BY_SHORTAGE;
    bool is_inner = outcome->interruption == INTERRUPTED_BY_STOPPED_PROCESS;
    bool is_last = ++leader->attempts[job_index(job)] >= (is_shortage ? MOST_SHORTAGES
                                                          : is_inner  ? MOST_STOPPED_PROCESSES
                                                                      : MOST_SUSPENSIONS);
    if (is_last && (is_inner || (is_shortage && isinf(job.task->options->limits.bytes))))
        return false;
    g_autofree char *title = task_title(job.task);
    console_notice(leader->console, NOTICE_WARNING, "shieldbench: warning: %s #%u %s, since %s",
                   title, job.repetition + 1, is_last ? "is left without a result" : "runs again",
                   row_get(outcome->row, "disturbed"));
    leader->given_up += is_last;
    (is_last ? agenda_settle : agenda_repeat)(leader->agenda, job);
    return true;
}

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
        if (is_void(leader, job, outcome) || is_retried(leader, rank, job, outcome->row))
            continue;
        agenda_learn(agenda, job.task, row_number(outcome->row, "wall_s"));
        ended[count++] = (EndedJob){job, g_steal_pointer(&outcome)};
    }
    if (agenda_is_idle(agenda, rank))
        g_array_append_val(leader->idle_ranks, rank);
    return count;
}

static void settle_saved(Leader *leader, EndedJob ended)
{
    const Row *row = leader->store->rows[job_index(ended.job)];
    agenda_settle(leader->agenda, ended.job);
    report_warnings(leader->console, ended.job.task, row, ended.outcome->warnings->str);
    leader->failed +=
        report_failure(leader->console, ended.job.task, row, ended.outcome->explanation->str);
}

/* The rank gets its next jobs first, unless a result may change which are needed. */
static bool take_report(Leader *leader, const Message *report, GError **error)
{
    EndedJob ended[MOST_IN_BATCH];
    guint count = read_report(leader, report, ended);
    bool bears_on_others = false;
    for (guint i = 0; i < count; i++)
        bears_on_others |=
            row_status(ended[i].outcome->row) == STATUS_TIMEOUT || ended[i].job.task->larger;
    if (!bears_on_others)
        give_work(leader);
    bool is_saved = store_add(leader->store, ended, count, error);
    for (guint i = 0; i < count; i++) {
        if (is_saved)
            settle_saved(leader, ended[i]);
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
    if (report.kind == MESSAGE_TROUBLE)
        return take_trouble(leader, &report, error);
    bool goes_on = take_report(leader, &report, error) &&
                   store_note_times(leader->store, leader->wall_s, leader->busy_s, false, error);
    leader->busy_s += seconds_since(noticed);
    return goes_on;
}

static bool run_jobs(Leader *leader, Publisher *publisher, GError **error)
{
    guint size = leader->agenda->ranks;
    for (guint rank = size; rank-- > first_working_rank(size);) {
        g_array_append_val(leader->idle_ranks, rank);
        hosts_add_rank(leader->hosts, leader->ranks->host_of[rank],
                       seats_capacity(leader->ranks->seats, rank));
    }
    leader->agenda->seats = leader->ranks->seats;
    leader->start = g_get_monotonic_time();
    give_work(leader);
    leader->busy_s = seconds_since(leader->start);
    while (leader->agenda->running > 0)
        if (!publisher_check(publisher, error) || !take_turn(leader, error))
            return false;
    if (leader->agenda->unsettled > 0)
        return fail_in(error, "shieldbench",
                       "the hosts that are left have too few cores for some jobs; not run: %u",
                       leader->agenda->unsettled);
    return leader->given_up == 0 ||
           fail_in(error, "shieldbench",
                   "jobs were interrupted again and again, and have no result: %u",
                   leader->given_up);
}

static void note_lost_hosts(Leader *leader)
{
    g_auto(GStrv) lost = ranks_lost_hosts(leader->ranks);
    for (char **name = lost; *name; name++) {
        console_notice(leader->console, NOTICE_HOST, "shieldbench: %s is lost", *name);
        store_note_host(leader->store, HOST_LOST, *name, "it fell silent");
    }
}

static void conduct_run(Leader *leader, GError **error)
{
    Ranks *ranks = leader->ranks;
    if (!ranks_begin(ranks, error) ||
        !store_begin_run(leader->store, leader->agenda->ranks, ranks->hosts, ranks->processors,
                         ranks->machines, error))
        return;
    for (char **warning = ranks->warnings; *warning; warning++)
        console_notice(leader->console, NOTICE_WARNING, "shieldbench: warning: %s", *warning);
    g_autoptr(Hosts) hosts =
        hosts_new(g_strv_length(ranks->hosts), leader->store->plan->solvers->len);
    leader->hosts = hosts;
    Publisher *publisher = publisher_new(leader->store);
    bool is_whole = run_jobs(leader, publisher, error);
    ranks_dismiss(ranks); /* before the tables, since a kill may be a second away */
    note_lost_hosts(leader);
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
                     .idle_ranks = idle_ranks,
                     .attempts = attempts,
                     .failed = report_earlier_failures(console, store, is_chosen)};
    if (agenda.unsettled > 0)
        conduct_run(&leader, error);
    ranks_dismiss(ranks);
    leader.failed += report_verdicts(console, store, is_chosen);
    console_clear(console);
    return leader.failed;
}
