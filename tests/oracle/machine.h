/* A scenario's specification as a table that runs on after any failure. */
#ifndef ORACLE_MACHINE_H
#define ORACLE_MACHINE_H

#include "scenario.h"

enum {
    MOST_MACHINE_STATES = 200
};

typedef struct {
    guint next;
    guint failed; /* a bit for each property that this step breaks */
    bool env;     /* the assumptions hold in this step */
} Move;

/* It starts in state 0. */
typedef struct {
    guint state_count;
    guint property_count;
    Move moves[MOST_MACHINE_STATES][MOST_LETTERS];
} Machine;

/* NULL if it has too many states. It is freed with g_free(). */
Machine *machine_new(const Scenario *scenario);

#endif
