/* What "smaller" means, wherever the engine chooses between circuits. */
#ifndef AIG_COST_H
#define AIG_COST_H

#include "support/options.h"

typedef enum {
    GOAL_GATES,
    GOAL_DEPTH,
} Goal;

typedef struct {
    guint gates;
    guint latches;
} Cost;

/* In gates. */
static inline gint64 cost_area(Cost cost)
{
    return cost.gates + options.gates_for_a_latch * cost.latches;
}

/* Negative if `a` is the better, and 0 if neither is. */
static inline gint64 cost_compare(Cost a, Cost b)
{
    return cost_area(a) - cost_area(b);
}

#endif
