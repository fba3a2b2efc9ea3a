#include "worker/tree_usage.h"

#include "worker/kernel_file.h"

#include <linux/kcmp.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* A counter that has fallen is that of a new process with an old id. Entries are never dropped,
 * since a process can be missed while it changes its parent. */
static void enter(Ledger *ledger, pid_t id, double value)
{
    if (value <= 0)
        return;
    if (!ledger->latest)
        ledger->latest = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    const double *before = g_hash_table_lookup(ledger->latest, GINT_TO_POINTER(id));
    ledger->total += value - (before && *before <= value ? *before : 0);
    g_hash_table_insert(ledger->latest, GINT_TO_POINTER(id), g_memdup2(&value, sizeof value));
}

static double own_cpu_s(pid_t pid)
{
    clockid_t clock = 0;
    struct timespec time = {0};
    if (clock_getcpuclockid(pid, &clock) == 0)
        clock_gettime(clock, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void sample_cpu(TreeUsage *usage, const GArray *processes)
{
    usage->living_cpu_s = 0;
    for (guint i = 0; i < processes->len; i++) {
        const Process *process = &g_array_index(processes, Process, i);
        double own_s = own_cpu_s(process->pid);
        enter(&usage->cpu_s, process->pid, own_s);
        usage->living_cpu_s += own_s + process->children_cpu_s;
    }
}

static void sample_threads(TreeUsage *usage, const GArray *processes)
{
    for (guint i = 0; i < processes->len; i++) {
        g_autoptr(GArray) threads = list_threads(g_array_index(processes, Process, i).pid);
        for (guint t = 0; t < threads->len; t++) {
            pid_t thread = g_array_index(threads, pid_t, t);
            KernelText text;
            read_about(thread, "schedstat", text);
            enter(&usage->running_s, thread, number_after(text, "") / 1e9);
            enter(&usage->waiting_s, thread, number_after(text, " ") / 1e9);
        }
    }
}

static double resident_bytes(const Process *process)
{
    KernelText text;
    read_about(process->thread, "status", text);
    return 1024 * (number_after(text, "\nVmRSS:") + number_after(text, "\nVmSwap:"));
}

/* Between vfork() and exec(), a child has its parent's very memory. */
static double proportional_bytes(const Process *process)
{
    KernelText text;
    if (syscall(SYS_kcmp, process->thread, process->parent, KCMP_VM, 0, 0) == 0)
        return 0;
    if (!*read_about(process->thread, "smaps_rollup", text))
        return resident_bytes(process);
    return 1024 * (number_after(text, "\nPss:") + number_after(text, "\nSwapPss:"));
}

static double sum_of(const GArray *processes, double (*bytes_of)(const Process *))
{
    double bytes = 0;
    for (guint i = 0; i < processes->len; i++)
        bytes += bytes_of(&g_array_index(processes, Process, i));
    return bytes;
}

void sample_usage(TreeUsage *usage, const GArray *processes, double known_peak)
{
    usage->is_alive = usage->is_stopped = usage->ignores_children = false;
    for (guint i = 0; i < processes->len; i++) {
        const Process *process = &g_array_index(processes, Process, i);
        usage->is_alive |= process->thread != 0;
        usage->is_stopped |= process->is_stopped;
        usage->ignores_children |= process->ignores_children;
    }
    sample_cpu(usage, processes);
    sample_threads(usage, processes);
    usage->bytes = sum_of(processes, resident_bytes);
    if (processes->len > 1 && usage->bytes > known_peak)
        usage->bytes = sum_of(processes, proportional_bytes);
}

void tree_usage_clear(TreeUsage *usage)
{
    g_clear_pointer(&usage->cpu_s.latest, g_hash_table_unref);
    g_clear_pointer(&usage->running_s.latest, g_hash_table_unref);
    g_clear_pointer(&usage->waiting_s.latest, g_hash_table_unref);
}

double estimated_waiting_s(const TreeUsage *usage, double cpu_s)
{
    double seen_s = usage->running_s.total;
    return usage->waiting_s.total * (seen_s > 0 ? MAX(cpu_s / seen_s, 1) : 1);
}
