#include "plan/job_values.h"

#include "support/quantity.h"

#include <math.h>

const char *const placeholder_names[] = {"specs", "valid",      "params",  "settings",
                                         "k",     "circuit",    "timeout", "memory",
                                         "cores", "repetition", NULL};

static char *whole_text(double value)
{
    return isfinite(value) ? g_strdup_printf("%.0f", value) : g_strdup("");
}

char *limit_placeholder(const Options *options, guint cores, const char *name)
{
    Limits limits = options->limits;
    if (g_str_equal(name, "timeout"))
        return whole_text(ceil(isfinite(limits.seconds) ? limits.seconds : limits.cpu_seconds));
    if (g_str_equal(name, "memory"))
        return whole_text(fmax(floor(limits.bytes / MEBIBYTE), 1));
    return g_str_equal(name, "cores") ? whole_text(cores) : NULL;
}

bool has_parameter(const Case *of, const char *name)
{
    size_t length = strlen(name);
    for (const char *at = of->params; (at = strstr(at, name)); at++)
        if ((at == of->params || at[-1] == ' ') && at[length] == '=')
            return true;
    return false;
}
