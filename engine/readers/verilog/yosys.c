#include "readers/verilog/yosys.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "readers/verilog/messages.h"
#include "support/file.h"
#include "support/limits.h"

/* Standard input, output and error, as files in memory: nothing blocks, and nothing is left. */
typedef struct {
    int in, out, log;
} Streams;

static void streams_clear(Streams *streams)
{
    const int files[] = {streams->in, streams->out, streams->log};
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++)
        if (files[i] >= 0)
            close(files[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Streams, streams_clear)

static bool streams_open(Streams *streams, const char *text)
{
    *streams = (Streams){memfd_create("monitor", MFD_CLOEXEC), memfd_create("netlist", MFD_CLOEXEC),
                         memfd_create("log", MFD_CLOEXEC)};
    return streams->in >= 0 && streams->out >= 0 && streams->log >= 0 &&
           pwrite(streams->in, text, strlen(text), 0) == (ssize_t)strlen(text);
}

static char *contents_of(int file)
{
    off_t size = MAX(lseek(file, 0, SEEK_END), 0);
    char *text = g_malloc((gsize)size + 1);
    ssize_t got = pread(file, text, (size_t)size, 0);
    text[MAX(got, 0)] = '\0';
    return text;
}

/* Between fork and exec. A limit that is lower already stays. */
static void confine_child(void *parent)
{
    static const struct {
        unsigned resource;
        rlim_t most;
    } limits[] = {{RLIMIT_AS, (rlim_t)MAX_YOSYS_GIB << 30U},
                  {RLIMIT_CPU, MAX_YOSYS_SECONDS},
                  {RLIMIT_FSIZE, MAX_FILE_BYTES},
                  {RLIMIT_CORE, 0}};
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != *(const pid_t *)parent)
        _exit(EXIT_FAILURE);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGXFSZ, SIG_DFL);
    signal(SIGXCPU, SIG_DFL);
    for (gsize i = 0; i < G_N_ELEMENTS(limits); i++) {
        struct rlimit limit = {0};
        getrlimit(limits[i].resource, &limit);
        limit.rlim_cur = MIN(limit.rlim_cur, limits[i].most);
        setrlimit(limits[i].resource, &limit);
    }
}

static bool spawn_and_wait(const char *script, const Streams *streams, int *status, GError **error)
{
    const char *const arguments[] = {"yosys", "-q", "-p", script, NULL};
    /* With a home, it rewrites the user's history of commands. */
    g_auto(GStrv) environment = g_environ_unsetenv(g_get_environ(), "HOME");
    pid_t parent = getpid();
    GPid child = 0;
    if (!g_spawn_async_with_pipes_and_fds(
            NULL, arguments, (const char *const *)environment,
            G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, confine_child, &parent, streams->in,
            streams->out, streams->log, NULL, NULL, 0, &child, NULL, NULL, NULL, error))
        return false;
    while (waitpid(child, status, 0) < 0 && errno == EINTR)
        continue;
    return true;
}

char *run_yosys(const VerilogText *text, const char *input, const char *script, GString *warnings,
                GError **error)
{
    const char *name = text->source->name;
    g_auto(Streams) streams = {-1, -1, -1};
    g_autoptr(GError) failure = NULL;
    int status = 0; /* it stays so where the caller's process ignores SIGCHLD */
    if (!streams_open(&streams, input)) {
        file_error(name, error, "cannot hand the file to Yosys: %s", g_strerror(errno));
        return NULL;
    }
    if (!spawn_and_wait(script, &streams, &status, &failure)) {
        file_error(name, error,
                   "Verilog is read through the program 'yosys', which %s; install Yosys (Debian's "
                   "package is 'yosys'), or give the monitor as AIGER",
                   g_error_matches(failure, G_SPAWN_ERROR, G_SPAWN_ERROR_NOENT)
                       ? "is not on the PATH"
                       : "cannot be started");
        return NULL;
    }
    g_autofree char *log = contents_of(streams.log);
    g_autofree char *output = contents_of(streams.out);
    if (!relay_yosys_log(text, log, warnings, error))
        return NULL;
    if (status == 0 && *output)
        return g_steal_pointer(&output);
    file_error(name, error,
               "Yosys ended with no answer (%s); it is limited to %d GiB, %d seconds and a netlist "
               "of %d MiB",
               WIFSIGNALED(status) ? g_strsignal(WTERMSIG(status)) : "it gave no cause",
               MAX_YOSYS_GIB, MAX_YOSYS_SECONDS, MAX_FILE_MIB);
    return NULL;
}
