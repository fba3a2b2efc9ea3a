#include "worker/process_tree.h"

#include "support/clock.h"
#include "worker/kernel_file.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

/* The fields of /proc/PID/stat, as proc(5) numbers them. */
enum {
    FIELD_STATE = 3,
    FIELD_CHILDREN_USER_TICKS = 16,
    FIELD_CHILDREN_SYSTEM_TICKS = 17,
    FIELD_IGNORED_SIGNALS = 33,
};

enum {
    KILL_PAUSE_US = 500,
    MOST_IDLE_ROUNDS = 200, /* after which a process that we may not kill is left */
};

GArray *list_threads(pid_t pid)
{
    GArray *threads = g_array_new(FALSE, FALSE, sizeof(pid_t));
    g_autofree char *folder = g_strdup_printf("/proc/%d/task", pid);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));)
        g_array_append_vals(threads, &(pid_t){(pid_t)g_ascii_strtoll(name, NULL, 10)}, 1);
    return threads;
}

static void add_children(GArray *processes, pid_t parent, const GArray *threads)
{
    for (guint i = 0; i < threads->len; i++) {
        g_autofree char *path =
            g_strdup_printf("/proc/%d/task/%d/children", parent, g_array_index(threads, pid_t, i));
        g_autofree char *text = NULL;
        g_file_get_contents(path, &text, NULL, NULL);
        for (char *at = text; at && g_ascii_isdigit(*at); at += *at == ' ') {
            Process child = {.pid = (pid_t)strtol(at, &at, 10), .parent = parent};
            g_array_append_val(processes, child);
        }
    }
}

static GArray *own_children(void)
{
    GArray *children = g_array_new(FALSE, FALSE, sizeof(Process));
    g_autoptr(GArray) threads = list_threads(getpid());
    add_children(children, getpid(), threads);
    return children;
}

/* The second field is the program's name, which may hold spaces and brackets. */
static const char *stat_field(const char *stat, int field)
{
    const char *at = strrchr(stat, ')');
    for (int passed = FIELD_STATE - 1; at && passed < field; passed++)
        at = strchr(at + 1, ' ');
    return at ? at + 1 : "";
}

static void describe(Process *process, const GArray *threads)
{
    KernelText stat = "";
    for (guint i = 0; i < threads->len && !process->thread; i++) {
        pid_t thread = g_array_index(threads, pid_t, i);
        char state = *stat_field(read_about(thread, "stat", stat), FIELD_STATE);
        process->thread = strchr("ZX", state) ? 0 : thread;
        process->is_stopped = state == 'T';
    }
    double ticks = g_ascii_strtod(stat_field(stat, FIELD_CHILDREN_USER_TICKS), NULL) +
                   g_ascii_strtod(stat_field(stat, FIELD_CHILDREN_SYSTEM_TICKS), NULL);
    process->children_cpu_s = ticks / (double)sysconf(_SC_CLK_TCK);
    process->ignores_children =
        g_ascii_strtoull(stat_field(stat, FIELD_IGNORED_SIGNALS), NULL, 10) >> (SIGCHLD - 1) & 1U;
}

GArray *list_processes(pid_t child)
{
    GArray *processes = own_children();
    if (processes->len == 0 && child > 0)
        g_array_append_vals(processes, &(Process){.pid = child, .parent = getpid()}, 1);
    for (guint i = 0; i < processes->len; i++) {
        Process *process = &g_array_index(processes, Process, i);
        g_autoptr(GArray) threads = list_threads(process->pid);
        describe(process, threads);
        add_children(processes, process->pid, threads);
    }
    return processes;
}

/* Only our own children are killed, since no other process can take their numbers before we have
 * waited for them. Theirs then become ours. */
void end_processes(double *cpu_s, double *peak_bytes)
{
    for (int idle_rounds = 0; idle_rounds < MOST_IDLE_ROUNDS;) {
        struct rusage usage;
        pid_t ended = wait4(-1, NULL, WNOHANG, &usage);
        if (ended < 0)
            return;
        if (ended > 0) {
            *cpu_s += cpu_seconds_of(&usage);
            *peak_bytes = MAX(*peak_bytes, 1024 * (double)usage.ru_maxrss);
            continue;
        }
        g_autoptr(GArray) children = own_children();
        idle_rounds++;
        for (guint i = 0; i < children->len; i++)
            if (kill(g_array_index(children, Process, i).pid, SIGKILL) == 0)
                idle_rounds = 0;
        g_usleep(KILL_PAUSE_US);
    }
}
