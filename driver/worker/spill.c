#include "worker/spill.h"

#include "support/quantity.h"
#include "worker/kernel_file.h"

#include <stdio.h>

/* A job inherits a little that was allocated before the spawner was bound. */
#define LEAST_SPILL (16 * MEBIBYTE)

void spill_watch_reset(SpillWatch *watch)
{
    if (watch->node < 0)
        return;
    g_autofree char *path =
        g_strdup_printf("%s/sys/devices/system/node/node%d/numastat", watch->root, watch->node);
    watch->misses = kernel_counter(path, "numa_foreign ");
}

/* From a line such as "7f00 prefer:0 anon=9 dirty=9 N0=5 N1=4 kernelpagesize_kB=4". */
static double bytes_elsewhere(const char *line, int own_node)
{
    const char *size = strstr(line, " kernelpagesize_kB=");
    if (!size || !strstr(line, " anon=") || strstr(line, " file="))
        return 0;
    double pages = 0;
    for (const char *at = line; (at = strstr(at, " N")); at++) {
        char *end = NULL;
        if (strtol(at + 2, &end, 10) != own_node && *end == '=')
            pages += g_ascii_strtod(end + 1, NULL);
    }
    return pages * 1024 * g_ascii_strtod(strchr(size, '=') + 1, NULL);
}

static double spilled_bytes(const SpillWatch *watch, pid_t pid)
{
    g_autofree char *path = g_strdup_printf("%s/proc/%d/numa_maps", watch->root, pid);
    FILE *maps = fopen(path, "re");
    if (!maps)
        return 0;
    g_autofree char *line = NULL;
    double bytes = 0;
    for (size_t capacity = 0; getline(&line, &capacity, maps) > 0;)
        bytes += bytes_elsewhere(line, watch->node);
    fclose(maps);
    return bytes;
}

bool has_spilled(SpillWatch *watch, const GArray *processes)
{
    double earlier = watch->misses;
    spill_watch_reset(watch);
    double bytes = 0;
    for (guint i = 0; watch->misses > earlier && i < processes->len; i++)
        bytes += spilled_bytes(watch, g_array_index(processes, Process, i).thread);
    return bytes >= LEAST_SPILL;
}
