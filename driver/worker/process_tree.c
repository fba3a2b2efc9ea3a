#include "worker/process_tree.h"

#include "support/clock.h"

#include <fcntl.h>
#include <linux/kcmp.h>
#include <signal.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    KERNEL_FILE_BYTES = 16384,
    PATH_BYTES = 64,
    FIRST_CPU_FIELD = 14, /* of /proc/PID/stat: utime, stime, cutime and cstime */
    LAST_CPU_FIELD = 17,
    KILL_PAUSE_US = 500,
    MOST_IDLE_ROUNDS = 200, /* after which a process that we may not kill is left */
};

typedef char KernelText[KERNEL_FILE_BYTES];

static void read_kernel_file(const char *path, KernelText text)
{
    size_t size = 0;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        for (ssize_t count; (count = read(file, text + size, KERNEL_FILE_BYTES - 1 - size)) > 0;)
            size += (size_t)count;
        close(file);
    }
    text[size] = '\0';
}

static const char *read_about(pid_t pid, const char *name, KernelText text)
{
    char path[PATH_BYTES];
    snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
    read_kernel_file(path, text);
    return text;
}

static double number_after(const char *text, const char *label)
{
    const char *place = strstr(text, label);
    return place ? g_ascii_strtod(place + strlen(label), NULL) : 0;
}

double kernel_counter(const char *path, const char *label)
{
    KernelText text;
    read_kernel_file(path, text);
    return number_after(text, label);
}

static void add_children(GArray *processes, pid_t parent)
{
    g_autofree char *folder = g_strdup_printf("/proc/%d/task", parent);
    g_autoptr(GDir) threads = g_dir_open(folder, 0, NULL);
    for (const char *thread; threads && (thread = g_dir_read_name(threads));) {
        g_autofree char *path = g_strdup_printf("%s/%s/children", folder, thread);
        g_autofree char *text = NULL;
        g_file_get_contents(path, &text, NULL, NULL);
        for (char *at = text; at && g_ascii_isdigit(*at); at += *at == ' ') {
            Process child = {(pid_t)strtol(at, &at, 10), parent};
            g_array_append_val(processes, child);
        }
    }
}

GArray *list_processes(pid_t child)
{
    GArray *processes = g_array_new(FALSE, FALSE, sizeof(Process));
    add_children(processes, getpid());
    if (processes->len == 0 && child > 0)
        g_array_append_vals(processes, &(Process){child, getpid()}, 1);
    for (guint i = 0; i < processes->len; i++)
        add_children(processes, g_array_index(processes, Process, i).pid);
    return processes;
}

static double cpu_seconds_of_process(pid_t pid)
{
    KernelText text;
    const char *at = strrchr(read_about(pid, "stat", text), ')'); /* the end of field 2 */
    double ticks = 0;
    for (int field = 3; field <= LAST_CPU_FIELD && at && (at = strchr(at + 1, ' ')); field++)
        ticks += field >= FIRST_CPU_FIELD ? g_ascii_strtod(at, NULL) : 0;
    return ticks / (double)sysconf(_SC_CLK_TCK);
}

/* Between vfork() and exec(), a child has its parent's very memory. */
static double proportional_bytes(const GArray *processes)
{
    double bytes = 0;
    for (guint i = 0; i < processes->len; i++) {
        Process process = g_array_index(processes, Process, i);
        KernelText text;
        if (syscall(SYS_kcmp, process.pid, process.parent, KCMP_VM, 0, 0) == 0)
            continue;
        if (*read_about(process.pid, "smaps_rollup", text))
            bytes += number_after(text, "\nPss:") + number_after(text, "\nSwapPss:");
        else
            bytes += number_after(read_about(process.pid, "status", text), "\nVmRSS:");
    }
    return 1024 * bytes;
}

TreeUsage measure_processes(const GArray *processes, double known_peak)
{
    TreeUsage usage = {0};
    for (guint i = 0; i < processes->len; i++) {
        pid_t pid = g_array_index(processes, Process, i).pid;
        KernelText text;
        read_about(pid, "status", text);
        usage.bytes += 1024 * (number_after(text, "\nVmRSS:") + number_after(text, "\nVmSwap:"));
        usage.cpu_s += cpu_seconds_of_process(pid);
        usage.waiting_s += number_after(read_about(pid, "schedstat", text), " ") / 1e9;
    }
    if (processes->len > 1 && usage.bytes > known_peak)
        usage.bytes = proportional_bytes(processes);
    return usage;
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
        g_autoptr(GArray) children = g_array_new(FALSE, FALSE, sizeof(Process));
        add_children(children, getpid());
        idle_rounds++;
        for (guint i = 0; i < children->len; i++)
            if (kill(g_array_index(children, Process, i).pid, SIGKILL) == 0)
                idle_rounds = 0;
        g_usleep(KILL_PAUSE_US);
    }
}
