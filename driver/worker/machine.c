#include "worker/machine.h"

#include "support/file_pattern.h"
#include "support/quantity.h"
#include "worker/kernel_file.h"

#include <sys/utsname.h>
#include <unistd.h>

/* The distinct contents of the files that match, joined by "and". */
static char *distinct_values(const char *root, const char *pattern)
{
    g_autofree char *base = g_strconcat(root, "/sys/devices/system/cpu/", NULL);
    g_autoptr(GPtrArray) paths = files_matching(base, pattern, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GString *values = g_string_new(NULL);
    for (guint i = 0; paths && i < paths->len; i++) {
        KernelText text;
        if (*g_strstrip(read_kernel_file(paths->pdata[i], text)) &&
            g_hash_table_add(seen, g_strdup(text)))
            g_string_append_printf(values, "%s%s", values->len ? " and " : "", text);
    }
    return g_string_free(values, FALSE);
}

/* Intel's driver has a switch of its own, which works the other way round. NULL when unknown. */
static const char *turbo_state(const char *root)
{
    g_autofree char *no_turbo = distinct_values(root, "intel_pstate/no_turbo");
    g_autofree char *boost = distinct_values(root, "cpufreq/boost");
    if (*no_turbo)
        return *no_turbo == '0' ? "on" : "off";
    return !*boost ? NULL : *boost == '0' ? "off" : "on";
}

char *describe_machine(const char *root)
{
    struct utsname system = {0};
    uname(&system);
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    GString *facts = g_string_new(NULL);
    g_string_printf(facts, "kernel=%s %s %s\tmemory_mb=%.0f", system.sysname, system.release,
                    system.machine, bytes / MEBIBYTE);
    g_autofree char *governor = distinct_values(root, "cpu[0-9]*/cpufreq/scaling_governor");
    const char *turbo = turbo_state(root);
    if (*governor)
        g_string_append_printf(facts, "\tgovernor=%s", governor);
    if (turbo)
        g_string_append_printf(facts, "\tturbo=%s", turbo);
    return g_string_free(facts, FALSE);
}
