#include "dispatch/hosts.h"

enum {
    RETRIES_PER_RANK = 8
};

/* What a host has done with one solver. */
typedef struct {
    enum {
        UNTRIED,
        WORKS,
        FAILS,
    } latest;
    guint successes;
    guint faults; /* since the last success */
} Standing;

typedef struct {
    guint ranks;
    guint cores;   /* the most that a job can have there */
    guint retries; /* how many of the waiting jobs failed here last */
    bool is_retired;
    guint64 refused_at;  /* the version at which no waiting job was for it */
    Standing *standings; /* by solver */
} Host;

typedef struct {
    guint host;
    guint successes; /* the host's with that solver, until then */
    char *message;
} Failure;

/* A job that has failed, and has no result yet. */
typedef struct {
    Job job;
    guint count;
    Failure failures[MOST_TRIES];
    GList *place; /* among the waiting; NULL while it runs */
} Trial;

struct Hosts {
    guint count;
    Host *hosts;
    GHashTable *trials; /* by job_index() */
    GQueue waiting;
    guint64 version; /* grows with each change that may give a host a job to try */
};

/* How much a try on a host would say about the job. */
typedef enum {
    NO_PLACE,
    FAILED_THERE,
    SOLVER_FAILS_THERE,
    PROMISING,
} Prospect;

static void free_trial(void *data)
{
    Trial *trial = data;
    for (guint i = 0; i < trial->count; i++)
        g_free(trial->failures[i].message);
    g_free(trial);
}

Hosts *hosts_new(guint count, guint solvers)
{
    Hosts *hosts = g_new0(Hosts, 1);
    hosts->count = count;
    hosts->hosts = g_new0(Host, count);
    for (guint host = 0; host < count; host++)
        hosts->hosts[host].standings = g_new0(Standing, solvers);
    hosts->trials = g_hash_table_new_full(NULL, NULL, NULL, free_trial);
    return hosts;
}

void hosts_free(Hosts *hosts)
{
    for (guint host = 0; host < hosts->count; host++)
        g_free(hosts->hosts[host].standings);
    g_free(hosts->hosts);
    g_queue_clear(&hosts->waiting);
    g_hash_table_unref(hosts->trials);
    g_free(hosts);
}

void hosts_add_rank(Hosts *hosts, guint host, guint cores)
{
    hosts->hosts[host].ranks++;
    hosts->hosts[host].cores = MAX(hosts->hosts[host].cores, cores);
}

static void *key_of(Job job)
{
    return GUINT_TO_POINTER(job_index(job));
}

static Standing *standing_of(const Hosts *hosts, guint host, Job job)
{
    return &hosts->hosts[host].standings[job.task->solver->index];
}

static bool is_in_service(const Host *host)
{
    return host->ranks > 0 && !host->is_retired;
}

static Prospect prospect_of(const Hosts *hosts, guint host, const Trial *trial)
{
    if (!is_in_service(&hosts->hosts[host]) ||
        hosts->hosts[host].cores < task_cores(trial->job.task))
        return NO_PLACE;
    for (guint i = 0; i < trial->count; i++)
        if (trial->failures[i].host == host)
            return FAILED_THERE;
    return standing_of(hosts, host, trial->job)->latest == FAILS ? SOLVER_FAILS_THERE : PROMISING;
}

static Prospect best_prospect(const Hosts *hosts, const Trial *trial)
{
    Prospect best = NO_PLACE;
    for (guint host = 0; host < hosts->count && best < PROMISING; host++)
        best = MAX(best, prospect_of(hosts, host, trial));
    return best;
}

/* A second failure proves nothing on a host where the solver has never worked, since bad hosts are
 * the first to be free. */
static bool is_settled(const Hosts *hosts, const Trial *trial, bool has_worked_there)
{
    Prospect best = best_prospect(hosts, trial);
    return best <= FAILED_THERE || trial->count == MOST_TRIES ||
           (trial->count > 1 && (has_worked_there || best < PROMISING));
}

bool hosts_note_failure(Hosts *hosts, guint host, Job job, const char *message)
{
    Trial *trial = g_hash_table_lookup(hosts->trials, key_of(job));
    if (!trial) {
        trial = g_new0(Trial, 1);
        trial->job = job;
        g_hash_table_insert(hosts->trials, key_of(job), trial);
    }
    g_assert(!trial->place && trial->count < MOST_TRIES);
    Standing *standing = standing_of(hosts, host, job);
    bool has_worked_there = standing->latest == WORKS;
    standing->latest = FAILS;
    trial->failures[trial->count++] = (Failure){host, standing->successes, g_strdup(message)};
    hosts->version++;
    if (is_settled(hosts, trial, has_worked_there))
        return g_hash_table_remove(hosts->trials, key_of(job));
    g_queue_push_tail(&hosts->waiting, trial);
    trial->place = hosts->waiting.tail;
    hosts->hosts[host].retries++;
    return false;
}

static void clear_fault(void *fault)
{
    g_free(((HostFault *)fault)->message);
}

GArray *hosts_note_success(Hosts *hosts, guint host, Job job)
{
    Standing *own = standing_of(hosts, host, job);
    hosts->version += own->latest == FAILS;
    *own = (Standing){WORKS, own->successes + 1, 0};
    Trial *trial = g_hash_table_lookup(hosts->trials, key_of(job));
    if (!trial)
        return NULL;
    GArray *faults = g_array_new(FALSE, FALSE, sizeof(HostFault));
    g_array_set_clear_func(faults, clear_fault);
    for (Failure *failure = trial->failures; failure < trial->failures + trial->count; failure++) {
        Standing *standing = standing_of(hosts, failure->host, job);
        standing->faults += standing->successes == failure->successes;
        HostFault fault = {failure->host, g_steal_pointer(&failure->message),
                           standing->faults >= FAULTS_TO_RETIRE};
        g_array_append_val(faults, fault);
    }
    g_hash_table_remove(hosts->trials, key_of(job));
    return faults;
}

bool hosts_retire(Hosts *hosts, guint host)
{
    for (guint other = 0; other < hosts->count; other++)
        if (other != host && is_in_service(&hosts->hosts[other])) {
            hosts->hosts[host].is_retired = true;
            hosts->version++;
            return true;
        }
    return false;
}

bool hosts_is_retired(const Hosts *hosts, guint host)
{
    return hosts->hosts[host].is_retired;
}

bool hosts_may_begin_jobs(const Hosts *hosts, guint host)
{
    const Host *asked = &hosts->hosts[host];
    return !asked->is_retired && asked->retries < RETRIES_PER_RANK * asked->ranks;
}

bool hosts_have_retries(const Hosts *hosts)
{
    return hosts->waiting.length > 0;
}

Job hosts_next_retry(Hosts *hosts, guint host)
{
    Host *asked = &hosts->hosts[host];
    for (const GList *item = hosts->waiting.head; item && asked->refused_at < hosts->version;
         item = item->next) {
        const Trial *trial = item->data;
        Prospect prospect = prospect_of(hosts, host, trial);
        if (prospect == PROMISING ||
            (prospect > NO_PLACE && prospect == best_prospect(hosts, trial)))
            return trial->job;
    }
    asked->refused_at = hosts->version;
    return (Job){0};
}

void hosts_begin_retry(Hosts *hosts, Job job)
{
    Trial *trial = g_hash_table_lookup(hosts->trials, key_of(job));
    g_assert(trial && trial->place);
    g_queue_delete_link(&hosts->waiting, g_steal_pointer(&trial->place));
    hosts->hosts[trial->failures[trial->count - 1].host].retries--;
}
