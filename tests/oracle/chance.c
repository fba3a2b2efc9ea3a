#include "chance.h"

#include <stdlib.h>

SeedRange seed_range(guint32 usual_count)
{
    const char *seeds = g_getenv("SHIELDBENCH_SEEDS");
    if (!seeds)
        return (SeedRange){0, usual_count};
    char *rest = NULL;
    SeedRange range = {0, (guint32)strtoul(seeds, &rest, 10)};
    if (*rest == '+')
        range = (SeedRange){range.count, (guint32)strtoul(rest, &rest, 10)};
    g_assert_true(*rest == '\0' && range.count > 0);
    return range;
}
