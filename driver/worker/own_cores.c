#include "worker/own_cores.h"

#include <sched.h>
#include <stdio.h>
#include <unistd.h>

enum {
    MOST_PROCESSORS = 16384,
    IDLE_FIELD = 4, /* of a line "cpuN user nice system idle iowait ..." */
    IO_WAIT_FIELD = 5,
};

typedef cpu_set_t Affinity[MOST_PROCESSORS / CPU_SETSIZE];

guint own_processor_count(void)
{
    Affinity mask;
    return sched_getaffinity(0, sizeof mask, mask) == 0 ? (guint)CPU_COUNT_S(sizeof mask, mask) : 1;
}

static double idle_ticks(char *line, const Affinity mask)
{
    char *at = line + strlen("cpu");
    if (!g_ascii_isdigit(*at))
        return 0;
    size_t processor = strtoul(at, &at, 10);
    double ticks = 0;
    for (int field = 1; field <= IO_WAIT_FIELD; field++) {
        double value = g_ascii_strtod(at, &at);
        ticks += field >= IDLE_FIELD ? value : 0;
    }
    return CPU_ISSET_S(processor, sizeof(Affinity), mask) ? ticks : 0;
}

double own_idle_seconds(void)
{
    Affinity mask;
    FILE *file = sched_getaffinity(0, sizeof mask, mask) == 0 ? fopen("/proc/stat", "re") : NULL;
    if (!file)
        return 0;
    g_autofree char *line = NULL;
    double ticks = 0;
    for (size_t size = 0; getline(&line, &size, file) > 0 && g_str_has_prefix(line, "cpu");)
        ticks += idle_ticks(line, mask);
    fclose(file);
    return ticks / (double)sysconf(_SC_CLK_TCK);
}
