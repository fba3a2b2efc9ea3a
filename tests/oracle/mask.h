/* The outputs that a resilient shield permits, by trying every state and letter. */
#ifndef ORACLE_MASK_H
#define ORACLE_MASK_H

#include "machine.h"

/* A set of outputs has a bit for each value of them all. */
typedef struct {
    guint permitted;
    bool is_covered; /* they keep the run inside the winning region */
} Permit;

/* The tables are by state and letter, of which only the early inputs matter. */
typedef struct {
    bool is_winning;
    guint tiers_used; /* the largest n + 1 for which safe_W_n narrowed a step outside W */
    Permit permits[MOST_MACHINE_STATES][MOST_LETTERS];
} Mask;

/* It is freed with g_free(). */
Mask *mask_new(const Scenario *scenario, const Machine *machine);

/* The status that synthesis must have. */
ShieldsynthStatus expected_status(const Scenario *scenario, const Mask *mask);

#endif
