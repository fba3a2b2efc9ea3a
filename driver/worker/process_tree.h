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
    pid_t thread; /* a living one, or 0; a main thread that has exited shows no memory */
    bool is_stopped;
    bool ignores_children; /* so the kernel adds their CPU time to nobody's */
    double children_cpu_s; /* of those that it has waited for */
} Process;

/* Each Process, after its parent. `child` is listed even where the kernel names no children. */
GArray *list_processes(pid_t child);

/* The ids of a process's threads, as pid_t. */
GArray *list_threads(pid_t pid);

/* Kills them all, and returns when they are gone. Adds to `cpu_s` what they used, and raises
 * `peak_bytes` to the peak of the largest. */
void end_processes(double *cpu_s, double *peak_bytes);

#endif
