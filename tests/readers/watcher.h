/* A text as a monitor, and that monitor step by step. */
#ifndef TESTS_READERS_WATCHER_H
#define TESTS_READERS_WATCHER_H

#include "readers/readers.h"

typedef struct {
    int bound;
    bool ignore_liveness;
    const char *parameter; /* may be NULL */
    gint64 value;
    bool runs_on;
} ReadOptions;

#define NO_OPTIONS ((ReadOptions){.bound = NO_BOUND})

typedef struct {
    MonitorBuilder *builder; /* for its signals, in the order of declaration */
    Monitor *monitor;        /* NULL after an error */
    GString *warnings;
    GError *error;
} ReadFile;

/* Starts new BDDs. */
ReadFile *read_file(const char *name, const char *bytes, gsize size, ReadOptions options);
void read_file_free(ReadFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReadFile, read_file_free)

typedef struct {
    const Monitor *monitor;
    guint signal_count;
    guint *node_of;   /* for each signal, in the order of declaration */
    bool *values;     /* for each node */
    char *state;      /* a digit for each latch */
    bool is_released; /* in the last step */
    bool is_kept;     /* every assumption held in the last step */
} Watcher;

/* In the first step. Without a builder, the signals are in the monitor's order. */
Watcher *watcher_new(const ReadFile *file);
void watcher_free(Watcher *watcher);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Watcher, watcher_free)

/* Bit n of the letter is the signal that was declared nth. Returns whether every factor holds, and
 * fails the test where an invariant does not. */
bool watcher_step(Watcher *watcher, guint64 letter);

/* How many steps of a trace such as "10 01" are allowed, or keep the assumptions. Each step has a
 * digit for each signal, in the order of declaration. */
guint guaranteed_steps(const ReadFile *file, const char *trace);
guint assumed_steps(const ReadFile *file, const char *trace);

/* For a monitor that runs on: the trace's steps, with an `x` for each in which a guarantee fails,
 * an `a` where an assumption does, a `#` for both, and otherwise a dot. */
char *failures_on(const ReadFile *file, const char *trace);

#endif
