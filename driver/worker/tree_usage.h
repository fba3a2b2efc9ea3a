/* What a tree of processes uses, from one sample to the next. */
#ifndef WORKER_TREE_USAGE_H
#define WORKER_TREE_USAGE_H

#include "worker/process_tree.h"

/* A counter that each process or thread has. The total keeps the shares of those that are gone. */
typedef struct {
    GHashTable *latest; /* id -> double */
    double total;
} Ledger;

/* Starts as {0}. */
typedef struct {
    double bytes;        /* resident or swapped out */
    double living_cpu_s; /* with that of the children that they have waited for */
    bool is_alive;       /* this and the next two hold for some process */
    bool is_stopped;
    bool ignores_children;
    Ledger cpu_s;     /* by process, without its children */
    Ledger running_s; /* by thread, like the next */
    Ledger waiting_s; /* ready to run, while something else had the core */
} TreeUsage;

/* Pages that several share are counted once, which takes time. So that is left out where the sum
 * of them all is at most `known_peak`. */
void sample_usage(TreeUsage *usage, const GArray *processes, double known_peak);
void tree_usage_clear(TreeUsage *usage);

/* How long its threads waited for a core, if they used `cpu_s` in all. The threads that came and
 * went between samples are taken to have fared like the others. */
double estimated_waiting_s(const TreeUsage *usage, double cpu_s);

#endif
