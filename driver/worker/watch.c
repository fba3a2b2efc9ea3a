/* The limit on memory is one on resident memory, the figure that is reported. It is sampled, since
 * RLIMIT_AS would count mapped libraries and untouched pages, and cgroups need privileges. */
#include "worker/watch.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#define FASTEST_GROWTH 8e9 /* bytes a second */
#define SHORTEST_NAP_S 0.002
#define LONGEST_NAP_S 1.0

enum {
    STOP_GRACE_MS = 300,
    PROC_FILE_BYTES = 16384,
};

/* Uses no heap, since every later child would start with a copy of it. */
static double sum_of_counters(const char *path, const char *const *labels)
{
    char text[PROC_FILE_BYTES];
    size_t size = 0;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    for (ssize_t count; (count = read(file, text + size, sizeof text - 1 - size)) > 0;)
        size += (size_t)count;
    close(file);
    text[size] = '\0';
    double sum = 0;
    for (; *labels; labels++) {
        const char *line = strstr(text, *labels);
        sum += line ? g_ascii_strtod(line + strlen(*labels), NULL) : 0;
    }
    return sum;
}

static double bytes_in_use(pid_t child)
{
    char path[sizeof "/proc/-2147483648/status"];
    snprintf(path, sizeof path, "/proc/%d/status", child);
    return 1024 * sum_of_counters(path, (const char *[]){"\nVmRSS:", "\nVmSwap:", NULL});
}

static double oom_kills(const Watch *watch)
{
    return sum_of_counters(watch->vmstat, (const char *[]){"\noom_kill ", NULL});
}

static double seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static bool has_exited(const Watch *watch, pid_t child)
{
    struct signalfd_siginfo event;
    while (read(watch->child_events, &event, sizeof event) > 0)
        continue;
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid != 0;
}

/* Returns ENDED_WITH_ANSWER when the child has exited by itself, else the reason to kill it. */
static EndingKind wait_within_limits(const Watch *watch, pid_t child, gint64 start, double *peak)
{
    for (double used = 0;;) {
        double time_left = watch->limits.seconds - seconds_since(start);
        if (time_left <= 0)
            return ENDED_OVER_TIME;
        double until_full = (watch->limits.bytes - used) / FASTEST_GROWTH;
        double nap = MIN(time_left, CLAMP(until_full, SHORTEST_NAP_S, LONGEST_NAP_S));
        struct pollfd events[] = {{watch->cancellation, POLLIN, 0},
                                  {watch->child_events, POLLIN, 0}};
        poll(events, G_N_ELEMENTS(events), (int)ceil(nap * 1000));
        if (events[0].revents)
            return ENDED_CANCELLED;
        if (has_exited(watch, child))
            return ENDED_WITH_ANSWER;
        used = isfinite(watch->limits.bytes) ? bytes_in_use(child) : 0;
        *peak = MAX(*peak, used);
        if (used > watch->limits.bytes)
            return ENDED_OVER_MEMORY;
    }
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

static EndingKind judge_own_end(const Watch *watch, int status, double earlier_oom_kills,
                                Ending *ending)
{
    if (ending->peak_bytes > watch->limits.bytes)
        return ENDED_OVER_MEMORY;
    if (WIFSIGNALED(status)) {
        ending->detail = WTERMSIG(status);
        if (is_run_stopping(watch, ending->detail))
            return ENDED_CANCELLED;
        return ending->detail == SIGKILL && oom_kills(watch) > earlier_oom_kills
                   ? ENDED_BY_OOM_KILLER
                   : ENDED_BY_SIGNAL;
    }
    if (ending->wall_s > watch->limits.seconds)
        return ENDED_OVER_TIME;
    ending->detail = WEXITSTATUS(status);
    if (ending->detail == EXIT_OUT_OF_MEMORY)
        return ENDED_WITHOUT_MEMORY;
    return ending->detail == EXIT_SUCCESS ? ENDED_WITH_ANSWER : ENDED_BY_EXIT;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / G_USEC_PER_SEC;
}

Ending watch_child(const Watch *watch, void (*child)(void *), void *data)
{
    double earlier_oom_kills = oom_kills(watch);
    Ending ending = {.started = g_get_real_time()};
    gint64 start = g_get_monotonic_time();
    pid_t pid = fork();
    if (pid < 0)
        return (Ending){.kind = ENDED_UNSTARTED, .detail = errno};
    if (pid == 0)
        child(data);

    ending.kind = wait_within_limits(watch, pid, start, &ending.peak_bytes);
    if (ending.kind != ENDED_WITH_ANSWER)
        kill(pid, SIGKILL);
    int status = 0;
    struct rusage usage = {0};
    while (wait4(pid, &status, 0, &usage) < 0 && errno == EINTR)
        continue;
    ending.wall_s = seconds_since(start);
    ending.cpu_s = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    ending.peak_bytes = MAX(ending.peak_bytes, 1024 * (double)usage.ru_maxrss);
    if (ending.kind == ENDED_WITH_ANSWER)
        ending.kind = judge_own_end(watch, status, earlier_oom_kills, &ending);
    return ending;
}
