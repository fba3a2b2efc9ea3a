/* Holds a child process, with all that it starts, to its limits, and says truly how it ended. */
#ifndef WORKER_WATCH_H
#define WORKER_WATCH_H

#include "plan/plan.h"
#include "worker/capture.h"
#include "worker/spill.h"

/* Unlike 1 and 2, no library or sanitizer exits with these. */
enum {
    EXIT_OUT_OF_MEMORY = 113,
    EXIT_NO_HANDOVER = 114,
};

typedef enum {
    ENDED_BY_EXIT,   /* `detail` is the status */
    ENDED_BY_SIGNAL, /* `detail` is the signal */
    ENDED_OVER_TIME,
    ENDED_OVER_CPU_TIME,
    ENDED_OVER_MEMORY,
    ENDED_BY_OOM_KILLER,
    ENDED_SUSPENDED,
    ENDED_UNSTARTED, /* `detail` is errno */
    ENDED_CANCELLED,
} EndingKind;

typedef struct {
    EndingKind kind;
    int detail;
    gint64 started; /* microseconds since 1970 */
    double wall_s;
    double cpu_s;
    double delay_s;   /* how much longer a program took because other work had its cores */
    double stopped_s; /* how long it stood still while one of its inner processes was stopped */
    double peak_bytes;
    bool has_spilled;
} Ending;

typedef struct {
    Limits limits;
    double grace_s;     /* from SIGTERM at a time limit to SIGKILL; 0 for no SIGTERM */
    bool is_timed;      /* so that a suspension spoils it, and ends it */
    Capture *capture;   /* of a program; else NULL */
    const char *cgroup; /* which holds the watcher and its children alone; may be NULL */
    int signals;        /* from watch_begin() */
    int cancellation;   /* becomes readable when the child is no longer wanted */
    const char *vmstat;
    SpillWatch spill;
} Watch;

/* Makes this process a watcher, which must have no children but those that it watches. Returns a
 * descriptor for the signals that concern it, or -1. */
int watch_begin(void);

/* Forks and runs `child`, which must not return. When that has ended, so does all that it started.
 * The child's signals are not blocked, and it dies with the watcher. */
Ending watch_child(const Watch *watch, void (*child)(void *), void *data);

/* Whether other work on its core made the child take noticeably longer. */
bool is_delayed(double lost_s, double wall_s);

#endif
