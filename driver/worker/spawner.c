#include "worker/spawner.h"

#include "support/failure.h"
#include "worker/cgroup.h"
#include "worker/placement.h"
#include "worker/program.h"
#include "worker/solve.h"

#include <errno.h>
#include <malloc.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

struct Spawner {
    pid_t pid;
    int socket; /* orders one way and endings the other; closing it cancels the job */
    Exchange *exchange;
    void (*solve)(Exchange *exchange);
    OrderKind latest;
    char *cgroup; /* NULL without one */
};

typedef struct {
    OrderKind kind;
    Limits limits;
} Order;

_Noreturn static void solve_here(void *data)
{
    const Spawner *spawner = data;
    exit_when_out_of_memory();
    spawner->solve(spawner->exchange);
    _exit(EXIT_SUCCESS);
}

static Ending place_here(Exchange *exchange, Watch *watch)
{
    g_autoptr(GString) request = exchange_get(exchange, SLOT_REQUEST);
    g_autoptr(GString) answer = g_string_new(NULL);
    if (request) {
        Unpacker unpacker = unpacker_of(request);
        watch->spill.node = place_this_process(&unpacker, answer);
    }
    bool is_answered = request && exchange_put(exchange, SLOT_ANSWER, answer);
    malloc_trim(0);
    return (Ending){.kind = ENDED_BY_EXIT, .detail = is_answered ? EXIT_SUCCESS : EXIT_NO_HANDOVER};
}

/* Only its rank's going away ends the spawner: it leaves the rank's process group, which terminals
 * and mpirun signal as a whole, and blocks what batch systems send to every process. */
_Noreturn static void serve(Spawner *spawner)
{
    setpgid(0, 0);
    sigset_t signals;
    sigfillset(&signals);
    sigprocmask(SIG_BLOCK, &signals, NULL);
    signal(SIGTTOU, SIG_IGN); /* so that a dying job can still write to the terminal */
    Watch watch = {.is_timed = true,
                   .signals = watch_begin(),
                   .cancellation = spawner->socket,
                   .vmstat = "/proc/vmstat",
                   .spill = {.root = "", .node = -1}};
    ProgramHome home = {.cgroup = spawner->cgroup};
    Order order;
    while (watch.signals >= 0 && recv(spawner->socket, &order, sizeof order, 0) == sizeof order) {
        watch.limits = order.limits;
        Ending ending = order.kind == ORDER_PLACE ? place_here(spawner->exchange, &watch)
                        : order.kind == ORDER_SOLVE
                            ? watch_child(&watch, solve_here, spawner)
                            : watch_program(&watch, &home, spawner->exchange);
        send(spawner->socket, &ending, sizeof ending, MSG_NOSIGNAL);
    }
    program_home_clear(&home);
    if (spawner->cgroup)
        cgroup_dissolve(spawner->cgroup);
    _exit(EXIT_SUCCESS);
}

Spawner *spawner_new(void (*solve)(Exchange *exchange), GError **error)
{
    signal(SIGCHLD, SIG_DFL);         /* where it is ignored, children leave no status */
    signal(SIGXFSZ, SIG_IGN);         /* a write past `ulimit -f` then fails like any other */
    prctl(PR_SET_CHILD_SUBREAPER, 1); /* for a job's processes, should the spawner be killed */
    int ends[2] = {-1, -1};
    Spawner made = {.pid = -1, .exchange = exchange_new(), .solve = solve, .cgroup = cgroup_make()};
    if (made.exchange && socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0)
        made.pid = fork();
    if (made.pid < 0)
        fail_with_errno(error, "shieldbench", "start a process");
    bool is_spawner = made.pid == 0;
    made.socket = ends[is_spawner];
    close(ends[!is_spawner]);
    if (is_spawner)
        serve(&made);
    if (made.cgroup && (made.pid < 0 || !cgroup_admit(made.cgroup, made.pid))) {
        rmdir(made.cgroup);
        g_clear_pointer(&made.cgroup, g_free);
    }
    g_autoptr(Spawner) spawner = g_memdup2(&made, sizeof made);
    return made.pid > 0 ? g_steal_pointer(&spawner) : NULL;
}

void spawner_free(Spawner *spawner)
{
    close(spawner->socket);
    int status = 0;
    if (spawner->pid > 0)
        TEMP_FAILURE_RETRY(waitpid(spawner->pid, &status, 0));
    if (WIFSIGNALED(status))
        end_processes(&(double){0}, &(double){0});
    if (spawner->cgroup)
        rmdir(spawner->cgroup);
    g_free(spawner->cgroup);
    g_clear_pointer(&spawner->exchange, exchange_free);
    g_free(spawner);
}

const Exchange *spawner_exchange(const Spawner *spawner)
{
    return spawner->exchange;
}

bool spawner_has_cgroup(const Spawner *spawner)
{
    return spawner->cgroup;
}

static bool fail_without_spawner(GError **error)
{
    return fail_in(error, g_get_host_name(), "the process that starts the jobs has died");
}

bool spawner_start(Spawner *spawner, OrderKind kind, const GString *request, Limits limits,
                   GError **error)
{
    if (!exchange_put(spawner->exchange, SLOT_REQUEST, request))
        return fail_with_errno(error, g_get_host_name(), "hand a job to its process");
    Order order = {kind, limits};
    spawner->latest = kind;
    return send(spawner->socket, &order, sizeof order, MSG_NOSIGNAL) == sizeof order ||
           fail_without_spawner(error);
}

bool spawner_wait(const Spawner *spawner, gint64 microseconds)
{
    struct timespec time = {microseconds / G_USEC_PER_SEC, microseconds % G_USEC_PER_SEC * 1000};
    struct pollfd event = {spawner->socket, POLLIN, 0};
    return ppoll(&event, 1, &time, NULL) > 0;
}

bool spawner_finish(Spawner *spawner, Ending *ending, GError **error)
{
    if (TEMP_FAILURE_RETRY(recv(spawner->socket, ending, sizeof *ending, 0)) != sizeof *ending)
        return fail_without_spawner(error);
    if (ending->kind == ENDED_UNSTARTED)
        return fail_in(error, g_get_host_name(), "cannot start a job: %s",
                       g_strerror(ending->detail));
    if (spawner->latest != ORDER_PROGRAM && ending->kind == ENDED_BY_EXIT &&
        ending->detail == EXIT_NO_HANDOVER)
        return fail_in(error, g_get_host_name(),
                       "a job cannot hand back its answer; is 'ulimit -f' too low?");
    return true;
}
