/* Holds one child process to its limits, and says truly how it ended. */
#ifndef WORKER_WATCH_H
#define WORKER_WATCH_H

#include "plan/plan.h"

#include <sys/types.h>

/* Unlike 1 and 2, no library or sanitizer exits with these. */
enum {
    EXIT_OUT_OF_MEMORY = 113,
    EXIT_NO_HANDOVER = 114,
};

typedef enum {
    ENDED_WITH_ANSWER,
    ENDED_OVER_TIME,
    ENDED_OVER_MEMORY,
    ENDED_WITHOUT_MEMORY, /* an allocation failed */
    ENDED_BY_OOM_KILLER,
    ENDED_BY_SIGNAL, /* `detail` is the signal */
    ENDED_BY_EXIT,   /* `detail` is the status */
    ENDED_UNSTARTED, /* `detail` is errno */
    ENDED_CANCELLED,
} EndingKind;

typedef struct {
    EndingKind kind;
    int detail;
    gint64 started; /* microseconds since 1970 */
    double wall_s;
    double cpu_s;
    double peak_bytes;
} Ending;

typedef struct {
    Limits limits;
    int child_events; /* a signalfd for SIGCHLD */
    int cancellation; /* becomes readable when the child is no longer wanted */
    const char *vmstat;
} Watch;

/* Forks, runs `child`, which must not return, and reaps it. */
Ending watch_child(const Watch *watch, void (*child)(void *), void *data);

#endif
