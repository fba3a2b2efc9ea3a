/* `shieldbench run`, on whichever rank this process is. */
#ifndef DISPATCH_RUN_H
#define DISPATCH_RUN_H

#include <stdbool.h>

typedef struct {
    const char *configuration;
    const char *folder;
    bool fresh;
    double rank_timeout_s;
} RunOrder;

/* The values are the exit statuses. */
typedef enum {
    RUN_PASSED,
    RUN_FAILED, /* complete, but some job failed */
    RUN_REFUSED,
    RUN_INTERRUPTED,
} RunEnd;

/* Only rank 0's end can be other than RUN_PASSED. */
RunEnd run_study(const RunOrder *order);

#endif
