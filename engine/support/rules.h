/* The paper's variations on what follows a violation. */
#ifndef SUPPORT_RULES_H
#define SUPPORT_RULES_H

#include <stdbool.h>

typedef struct {
    bool restart;    /* a violation during recovery starts a new one; there is no fail-safe */
    bool resume_all; /* after a violation the design may mean any state */
    bool fewest;     /* a correction changes as few outputs as it can; only synthesis reads it */
} Rules;

/* As a k: the best-effort shield's obligations. */
enum {
    K_BEST_EFFORT = 0
};

#endif
