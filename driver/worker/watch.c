/* The limit on memory is one on resident memory, the figure that is reported. It is sampled, since
 * RLIMIT_AS would count mapped libraries and untouched pages, and a cgroup the page cache. */
#include "worker/watch.h"

#include "support/clock.h"
#include "worker/cgroup.h"
#include "worker/kernel_file.h"
#include "worker/own_cores.h"
#include "worker/tree_usage.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#define FASTEST_GROWTH 8e9 /* bytes a second */
#define SHORTEST_NAP_S 0.002
#define FIRST_NAP_S 0.01 /* later ones are half of the time so far */
#define LONGEST_NAP_S 0.25
#define NAP_PER_SAMPLING 25 /* sampling takes the job's core, so it is kept to a small share */
#define FROZEN_S 2.0        /* a nap that is this much too long was a suspension without a signal */
#define NOTICEABLE_S 0.02
#define NOTICEABLE_SHARE 0.1

enum {
    STOP_GRACE_MS = 300,
    EXIT_AFTER_KILL = 128 + SIGKILL, /* as a shell reports it */
};

typedef struct {
    const Watch *watch;
    SpillWatch spill;
    pid_t child;
    gint64 start;
    Ending ending;   /* so far */
    double reaped_s; /* the CPU time of the processes that are gone */
    TreeUsage usage;
    guint processors;
    double cgroup_start_s;
    double sampled_s;
    double sample_due_s;
    double deadline_s;
    bool has_exited;
    bool was_suspended;
} Watching;

int watch_begin(void)
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    sigaddset(&signals, SIGCONT);
    sigprocmask(SIG_BLOCK, &signals, NULL);
    sigdelset(&signals, SIGCONT);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    return signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC);
}

bool is_delayed(double lost_s, double wall_s)
{
    return lost_s > MAX(NOTICEABLE_S, NOTICEABLE_SHARE * wall_s);
}

/* Whether this process was stopped and continued since the last call. */
static bool was_continued(void)
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGCONT);
    return sigtimedwait(&signals, NULL, &(struct timespec){0}) == SIGCONT;
}

static int reap(Watching *watching, pid_t pid)
{
    int status = 0;
    struct rusage usage = {0};
    TEMP_FAILURE_RETRY(wait4(pid, &status, 0, &usage));
    watching->reaped_s += cpu_seconds_of(&usage);
    watching->ending.peak_bytes = MAX(watching->ending.peak_bytes, 1024 * (double)usage.ru_maxrss);
    return status;
}

/* The child itself is left for later, so that the kernel still has its figures. */
static void take_news_of_children(Watching *watching)
{
    for (struct signalfd_siginfo event; read(watching->watch->signals, &event, sizeof event) > 0;)
        continue;
    for (siginfo_t news = {0}; !watching->has_exited; news.si_pid = 0) {
        if (waitid(P_ALL, 0, &news, WEXITED | WNOHANG | WNOWAIT) != 0 || news.si_pid == 0)
            break;
        watching->has_exited = news.si_pid == watching->child;
        if (!watching->has_exited)
            reap(watching, news.si_pid);
    }
    siginfo_t news = {0};
    waitid(P_PID, (id_t)watching->child, &news, WSTOPPED | WCONTINUED | WNOHANG);
    watching->was_suspended |= news.si_pid != 0;
}

/* The children of a process that ignores SIGCHLD leave no figures, so they are sampled often. */
static void plan_next_sample(Watching *watching, double cost_s)
{
    Limits limits = watching->watch->limits;
    double now = seconds_since(watching->start);
    double until_limit = MIN((limits.bytes - watching->usage.bytes) / FASTEST_GROWTH,
                             (limits.cpu_seconds - watching->ending.cpu_s) / watching->processors);
    bool may_lose_time = watching->usage.ignores_children && !watching->watch->cgroup;
    double nap = MIN(until_limit, may_lose_time ? 0 : CLAMP(now / 2, FIRST_NAP_S, LONGEST_NAP_S));
    watching->sample_due_s = now + MAX(nap, MAX(SHORTEST_NAP_S, NAP_PER_SAMPLING * cost_s));
}

/* Each of these counts can miss some of the time, and none counts too much. */
static void count_cpu_time(Watching *watching, double living_s)
{
    const char *cgroup = watching->watch->cgroup;
    double in_cgroup_s = cgroup ? cgroup_others_cpu_s(cgroup) - watching->cgroup_start_s : 0;
    watching->ending.cpu_s = fmax(fmax(watching->ending.cpu_s, watching->reaped_s + living_s),
                                  fmax(watching->usage.cpu_s.total, in_cgroup_s));
}

static void take_sample(Watching *watching)
{
    clock_t before = clock();
    Ending *ending = &watching->ending;
    TreeUsage *usage = &watching->usage;
    double earlier_cpu_s = ending->cpu_s;
    g_autoptr(GArray) processes = list_processes(watching->child);
    sample_usage(usage, processes, ending->peak_bytes);
    ending->peak_bytes = MAX(ending->peak_bytes, usage->bytes);
    count_cpu_time(watching, usage->living_cpu_s);
    double interval_s = ending->wall_s - watching->sampled_s;
    if (usage->is_stopped && ending->cpu_s - earlier_cpu_s < NOTICEABLE_SHARE * interval_s)
        ending->stopped_s += interval_s;
    watching->sampled_s = ending->wall_s;
    ending->has_spilled = ending->has_spilled || has_spilled(&watching->spill, processes);
    plan_next_sample(watching, (double)(clock() - before) / CLOCKS_PER_SEC);
}

/* Returns false when the child is no longer wanted. */
static bool take_nap(Watching *watching)
{
    const Watch *watch = watching->watch;
    double before = seconds_since(watching->start);
    double nap =
        CLAMP(MIN(watching->deadline_s, watching->sample_due_s) - before, 0, LONGEST_NAP_S);
    struct pollfd events[2 + STREAM_COUNT] = {{watch->cancellation, POLLIN, 0},
                                              {watch->signals, POLLIN, 0}};
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        events[2 + stream] =
            (struct pollfd){watch->capture ? watch->capture->pipes[stream][0] : -1, POLLIN, 0};
    poll(events, G_N_ELEMENTS(events), (int)ceil(nap * 1000));
    take_news_of_children(watching);
    watching->ending.wall_s = seconds_since(watching->start);
    watching->was_suspended |= was_continued();
    watching->was_suspended |= watching->ending.wall_s - before > nap + FROZEN_S;
    return !events[0].revents;
}

/* The limit that the figures so far are over, or else `otherwise`. */
static EndingKind over_limit_or(const Watching *watching, EndingKind otherwise)
{
    const Ending *ending = &watching->ending;
    Limits limits = watching->watch->limits;
    if (watching->was_suspended && watching->watch->is_timed)
        return ENDED_SUSPENDED;
    if (ending->peak_bytes > limits.bytes)
        return ENDED_OVER_MEMORY;
    if (ending->cpu_s >= limits.cpu_seconds)
        return ENDED_OVER_CPU_TIME;
    return ending->wall_s >= limits.seconds ? ENDED_OVER_TIME : otherwise;
}

/* Returns ENDED_BY_EXIT when the child has ended by itself, else the reason to kill it. */
static EndingKind wait_within_limits(Watching *watching)
{
    EndingKind kind = ENDED_BY_EXIT;
    plan_next_sample(watching, 0);
    while (kind == ENDED_BY_EXIT) {
        if (!take_nap(watching))
            return ENDED_CANCELLED;
        if (watching->has_exited)
            break;
        if (watching->watch->capture)
            capture_take(watching->watch->capture);
        if (watching->ending.wall_s >= watching->sample_due_s)
            take_sample(watching);
        kind = over_limit_or(watching, ENDED_BY_EXIT);
    }
    return kind;
}

/* Sends SIGTERM to every process, and waits until all have ended or the grace is over. The limit on
 * memory still holds. Returns false when the child is no longer wanted. */
static bool give_grace(Watching *watching)
{
    const Watch *watch = watching->watch;
    g_autoptr(GArray) processes = list_processes(watching->child);
    for (guint i = 0; i < processes->len; i++)
        kill(g_array_index(processes, Process, i).pid, SIGTERM);
    watching->deadline_s = watching->ending.wall_s + watch->grace_s;
    take_sample(watching);
    while (watching->usage.is_alive && watching->ending.wall_s < watching->deadline_s &&
           watching->ending.peak_bytes <= watch->limits.bytes) {
        bool had_exited = watching->has_exited;
        if (!take_nap(watching))
            return false;
        capture_take(watch->capture);
        if (watching->has_exited != had_exited || watching->ending.wall_s >= watching->sample_due_s)
            take_sample(watching);
    }
    return true;
}

/* A program's threads also wait for each other, so the wait counts only as far as other work used
 * its processors. Threads that wait at the same time lose that time once. */
static double delay_of(const Watching *watching, double idle_s)
{
    const Ending *ending = &watching->ending;
    double others_s = watching->processors * ending->wall_s - idle_s - ending->cpu_s;
    double lost_s = MIN(estimated_waiting_s(&watching->usage, ending->cpu_s), others_s);
    return lost_s > 0 ? lost_s * MIN(ending->wall_s / (ending->cpu_s + lost_s), 1) : 0;
}

/* A batch system signals every process, in no order. When the child gets its signal first, the
 * rank's is on the way, and the job was cut off rather than crashed. */
static bool is_run_stopping(const Watch *watch, int signal_number)
{
    bool stops_runs = signal_number == SIGTERM || signal_number == SIGUSR1 ||
                      signal_number == SIGINT || signal_number == SIGHUP ||
                      signal_number == SIGKILL;
    struct pollfd event = {watch->cancellation, POLLIN, 0};
    return stops_runs && poll(&event, 1, STOP_GRACE_MS) > 0;
}

static double oom_kills(const Watch *watch)
{
    return kernel_counter(watch->vmstat, "\noom_kill ");
}

static EndingKind judge_own_end(Watching *watching, int status, double earlier_oom_kills)
{
    bool is_signalled = WIFSIGNALED(status);
    int detail = is_signalled ? WTERMSIG(status) : WEXITSTATUS(status);
    watching->ending.detail = detail;
    if (is_signalled && is_run_stopping(watching->watch, detail))
        return ENDED_CANCELLED;
    if (detail == (is_signalled ? SIGKILL : EXIT_AFTER_KILL) &&
        oom_kills(watching->watch) > earlier_oom_kills)
        return over_limit_or(watching, ENDED_BY_OOM_KILLER);
    return over_limit_or(watching, is_signalled ? ENDED_BY_SIGNAL : ENDED_BY_EXIT);
}

/* When the machine runs out of memory, the kernel should take a job and spare the ranks. */
static bool volunteer_for_oom_killer(void)
{
    static const char highest[] = "1000";
    int file = open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC);
    return file >= 0 && write(file, highest, strlen(highest)) > 0 && close(file) == 0;
}

static void become_child(const Watch *watch, pid_t watcher)
{
    close(watch->signals);
    close(watch->cancellation);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != watcher)
        _exit(EXIT_NO_HANDOVER);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    volunteer_for_oom_killer();
}

Ending watch_child(const Watch *watch, void (*child)(void *), void *data)
{
    double earlier_oom_kills = oom_kills(watch);
    double earlier_idle_s = watch->capture ? own_idle_seconds() : 0;
    Watching watching = {.watch = watch,
                         .spill = watch->spill,
                         .processors = own_processor_count(),
                         .cgroup_start_s = watch->cgroup ? cgroup_others_cpu_s(watch->cgroup) : 0,
                         .deadline_s = watch->limits.seconds};
    spill_watch_reset(&watching.spill);
    was_continued();
    pid_t watcher = getpid();
    Ending *ending = &watching.ending;
    ending->started = g_get_real_time();
    watching.start = g_get_monotonic_time();
    watching.child = fork();
    if (watching.child < 0)
        return (Ending){.kind = ENDED_UNSTARTED, .detail = errno};
    if (watching.child == 0) {
        become_child(watch, watcher);
        child(data);
    }

    ending->kind = wait_within_limits(&watching);
    bool is_out_of_time = ending->kind == ENDED_OVER_TIME || ending->kind == ENDED_OVER_CPU_TIME;
    if (is_out_of_time && watch->grace_s > 0 && !give_grace(&watching))
        ending->kind = ENDED_CANCELLED;
    bool may_be_delayed = ending->wall_s > NOTICEABLE_S;
    double idle_s = watch->capture && may_be_delayed ? own_idle_seconds() - earlier_idle_s : 0;
    if (may_be_delayed)
        take_sample(&watching);
    kill(watching.child, SIGKILL);
    int status = reap(&watching, watching.child);
    end_processes(&watching.reaped_s, &ending->peak_bytes);
    count_cpu_time(&watching, 0);
    ending->delay_s = delay_of(&watching, idle_s);
    tree_usage_clear(&watching.usage);
    while (watch->capture && capture_take(watch->capture))
        continue;
    if (ending->kind == ENDED_BY_EXIT)
        ending->kind = judge_own_end(&watching, status, earlier_oom_kills);
    return *ending;
}
