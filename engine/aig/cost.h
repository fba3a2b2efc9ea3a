/* What "better" means, wherever the engine chooses between circuits. */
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
    guint depth;
} Cost;

/* In gates. */
static inline gint64 cost_area(Cost cost)
{
    return cost.gates + options.gates_for_a_latch * cost.latches;
}

/* The goal `depth` pays for shorter paths with gates, but not at any price. */
static inline double cost_for_goal(Cost cost, Goal goal)
{
    double product = (double)cost_area(cost);
    for (gint64 i = 0; goal == GOAL_DEPTH && i < options.depth_exponent; i++)
        product *= cost.depth;
    return product;
}

/* Whether `a` is better than `b`. Depth breaks a tie. */
static inline bool cost_is_less(Cost a, Cost b, Goal goal)
{
    double first = cost_for_goal(a, goal);
    double second = cost_for_goal(b, goal);
    return first < second || (first == second && a.depth < b.depth);
}

#endif
