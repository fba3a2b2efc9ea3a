/* All the processes below this one. It must be a subreaper, so that those which leave their parent
 * stay below it. */
#ifndef WORKER_PROCESS_TREE_H
#define WORKER_PROCESS_TREE_H

#include <glib.h>
#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;
    pid_t parent;
} Process;

/* Each Process, after its parent. `child` is listed even where the kernel names no children. */
GArray *list_processes(pid_t child);

typedef struct {
    double bytes;     /* resident or swapped out */
    double cpu_s;     /* with that of the children that they have waited for */
    double waiting_s; /* ready to run, while something else had the core */
} TreeUsage;

/* Pages that several share are counted once, which takes time. So that is left out where the sum
 * of them all is at most `known_peak`. */
TreeUsage measure_processes(const GArray *processes, double known_peak);

/* Kills them all, and returns when they are gone. Adds to `cpu_s` what they used, and raises
 * `peak_bytes` to the peak of the largest. */
void end_processes(double *cpu_s, double *peak_bytes);

/* The number after `label` in a small file of the kernel's, or 0. */
double kernel_counter(const char *path, const char *label);

#endif
