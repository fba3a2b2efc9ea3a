#include "worker/spawner.h"

#include "support/failure.h"
#include "support/packing.h"

#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <poll.h>
#include <shieldsynth.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

struct Spawner {
    pid_t pid;
    int socket; /* orders one way and endings the other; closing it cancels the job */
    int buffer; /* a file in memory that holds the request, then the answer */
    Work preparation;
    Work job;
};

typedef struct {
    bool is_preparation;
    Limits limits;
} Order;

static bool buffer_put(int buffer, GVariant *value)
{
    g_autoptr(GBytes) packed = pack_value(value);
    gsize size = 0;
    const char *bytes = g_bytes_get_data(packed, &size);
    for (gsize done = 0; done < size;) {
        ssize_t count = pwrite(buffer, bytes + done, size - done, (off_t)done);
        if (count < 0)
            return false;
        done += (gsize)count;
    }
    return ftruncate(buffer, (off_t)size) == 0;
}

static GVariant *buffer_take(int buffer)
{
    struct stat status;
    if (fstat(buffer, &status) != 0)
        return NULL;
    gsize size = (gsize)status.st_size;
    char *bytes = g_malloc(size);
    g_autoptr(GBytes) packed = g_bytes_new_take(bytes, size);
    for (gsize done = 0; done < size;) {
        ssize_t count = pread(buffer, bytes + done, size - done, (off_t)done);
        if (count <= 0)
            return NULL;
        done += (gsize)count;
    }
    return unpack_value(packed);
}

static bool answer_in_buffer(int buffer, Work work)
{
    g_autoptr(GVariant) request = buffer_take(buffer);
    return request && buffer_put(buffer, work(request));
}

static void exit_out_of_memory(void)
{
    _exit(EXIT_OUT_OF_MEMORY);
}

/* When the machine runs out of memory, the kernel should take a job and spare the ranks. */
static bool volunteer_for_oom_killer(void)
{
    static const char highest[] = "1000";
    int file = open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC);
    return file >= 0 && write(file, highest, strlen(highest)) > 0 && close(file) == 0;
}

_Noreturn static void run_job(void *data)
{
    const Spawner *spawner = data;
    close(spawner->socket);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != spawner->pid)
        _exit(EXIT_NO_HANDOVER);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    volunteer_for_oom_killer();
    shieldsynth_on_out_of_memory(exit_out_of_memory);
    _exit(answer_in_buffer(spawner->buffer, spawner->job) ? EXIT_SUCCESS : EXIT_NO_HANDOVER);
}

static Ending prepare_here(const Spawner *spawner)
{
    bool is_answered = answer_in_buffer(spawner->buffer, spawner->preparation);
    malloc_trim(0);
    return is_answered ? (Ending){.kind = ENDED_WITH_ANSWER}
                       : (Ending){.kind = ENDED_BY_EXIT, .detail = EXIT_NO_HANDOVER};
}

/* Only its rank's going away ends the spawner: it leaves the rank's process group, which terminals
 * and mpirun signal as a whole, and blocks what batch systems send to every process. */
_Noreturn static void serve(Spawner *spawner)
{
    spawner->pid = getpid();
    setpgid(0, 0);
    sigset_t signals;
    sigfillset(&signals);
    sigprocmask(SIG_BLOCK, &signals, NULL);
    signal(SIGTTOU, SIG_IGN); /* so that a dying job can still write to the terminal */
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    Watch watch = {.child_events = signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC),
                   .cancellation = spawner->socket,
                   .vmstat = "/proc/vmstat"};
    Order order;
    while (watch.child_events >= 0 &&
           recv(spawner->socket, &order, sizeof order, 0) == sizeof order) {
        watch.limits = order.limits;
        Ending ending =
            order.is_preparation ? prepare_here(spawner) : watch_child(&watch, run_job, spawner);
        send(spawner->socket, &ending, sizeof ending, MSG_NOSIGNAL);
    }
    _exit(EXIT_SUCCESS);
}

Spawner *spawner_new(Work preparation, Work job, GError **error)
{
    signal(SIGCHLD, SIG_DFL); /* where it is ignored, children leave no status */
    signal(SIGXFSZ, SIG_IGN); /* a write past `ulimit -f` then fails like any other */
    int ends[2] = {-1, -1};
    Spawner made = {-1, -1, memfd_create("shieldbench job", MFD_CLOEXEC), preparation, job};
    if (made.buffer >= 0 && socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0)
        made.pid = fork();
    if (made.pid < 0)
        fail_with_errno(error, "shieldbench", "start a process");
    bool is_spawner = made.pid == 0;
    made.socket = ends[is_spawner];
    close(ends[!is_spawner]);
    if (is_spawner)
        serve(&made);
    g_autoptr(Spawner) spawner = g_memdup2(&made, sizeof made);
    return made.pid > 0 ? g_steal_pointer(&spawner) : NULL;
}

void spawner_free(Spawner *spawner)
{
    close(spawner->socket);
    close(spawner->buffer);
    while (spawner->pid > 0 && waitpid(spawner->pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    g_free(spawner);
}

static bool fail_without_spawner(GError **error)
{
    return fail_in(error, g_get_host_name(), "the process that starts the jobs has died");
}

static bool give_order(Spawner *spawner, GVariant *request, Order order, GError **error)
{
    if (!buffer_put(spawner->buffer, request))
        return fail_with_errno(error, g_get_host_name(), "hand a job to its process");
    return send(spawner->socket, &order, sizeof order, MSG_NOSIGNAL) == sizeof order ||
           fail_without_spawner(error);
}

GVariant *spawner_prepare(Spawner *spawner, GVariant *request, GError **error)
{
    Ending ending;
    GVariant *answer = NULL;
    if (give_order(spawner, request, (Order){.is_preparation = true}, error))
        spawner_finish(spawner, &ending, &answer, error);
    return answer;
}

bool spawner_start(Spawner *spawner, GVariant *request, Limits limits, GError **error)
{
    return give_order(spawner, request, (Order){.limits = limits}, error);
}

bool spawner_wait(const Spawner *spawner, gint64 microseconds)
{
    struct timespec time = {microseconds / G_USEC_PER_SEC, microseconds % G_USEC_PER_SEC * 1000};
    struct pollfd event = {spawner->socket, POLLIN, 0};
    return ppoll(&event, 1, &time, NULL) > 0;
}

bool spawner_finish(Spawner *spawner, Ending *ending, GVariant **answer, GError **error)
{
    if (TEMP_FAILURE_RETRY(recv(spawner->socket, ending, sizeof *ending, 0)) != sizeof *ending)
        return fail_without_spawner(error);
    if (ending->kind == ENDED_UNSTARTED)
        return fail_in(error, g_get_host_name(), "cannot start a job: %s",
                       g_strerror(ending->detail));
    if (ending->kind == ENDED_BY_EXIT && ending->detail == EXIT_NO_HANDOVER)
        return fail_in(error, g_get_host_name(),
                       "a job cannot hand back its answer; is 'ulimit -f' too low?");
    if (ending->kind != ENDED_WITH_ANSWER)
        return true;
    *answer = buffer_take(spawner->buffer);
    return *answer || fail_with_errno(error, g_get_host_name(), "read a job's answer");
}
