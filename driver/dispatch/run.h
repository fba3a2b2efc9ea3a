/* `shieldbench run`, on whichever rank this process is. */
#ifndef DISPATCH_RUN_H
#define DISPATCH_RUN_H

#include "plan/parts.h"

typedef struct {
    const char *configuration;
    const char *folder;
    const char *only; /* a pattern for the lines of the jobs to run; NULL for all */
    bool fresh;
    double rank_timeout_s;
    const char *status_file; /* or NULL */
    Part part;
    const char *reused; /* a folder whose results need not be measured again, or NULL */
} RunOrder;

/* The values are the exit statuses. */
typedef enum {
    RUN_PASSED,
    RUN_FAILED, /* complete, but some job failed */
    RUN_REFUSED,
    RUN_INTERRUPTED,
} RunEnd;

/* Once MPI has started, only rank 0's end can be other than RUN_PASSED. */
RunEnd run_study(const RunOrder *order);

#endif
