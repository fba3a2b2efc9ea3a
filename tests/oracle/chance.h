#ifndef ORACLE_CHANCE_H
#define ORACLE_CHANCE_H

#include <glib.h>
#include <stdbool.h>

static inline guint below(GRand *random, guint limit)
{
    return (guint)g_rand_int_range(random, 0, (gint32)limit);
}

static inline bool percent(GRand *random, guint chance)
{
    return below(random, 100) < chance;
}

typedef struct {
    guint32 first;
    guint32 count;
} SeedRange;

/* SHIELDBENCH_SEEDS is COUNT or FIRST+COUNT. */
SeedRange seed_range(guint32 usual_count);

#endif
