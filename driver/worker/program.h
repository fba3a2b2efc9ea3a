/* A job that another program answers. */
#ifndef WORKER_PROGRAM_H
#define WORKER_PROGRAM_H

#include "worker/exchange.h"
#include "worker/watch.h"

/* What a spawner keeps from one program to the next. */
typedef struct {
    const char *cgroup; /* as in a Watch */
    char *root; /* holds the job's folder and its TMPDIR; kept since folders are slow to make */
    guint jobs;
} ProgramHome;

/* Removes its folder. */
void program_home_clear(ProgramHome *home);

/* Runs the exchange's job in three processes, so that only the second is measured: one writes its
 * files, one is the program, and one reads and checks what that left. Returns the program's
 * ending. The outcome is the exchange's answer, or its draft where the check did not finish. */
Ending watch_program(const Watch *watch, ProgramHome *home, Exchange *exchange);

#endif
