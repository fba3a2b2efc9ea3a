#include "ports/names.h"

#include <string.h>

static char *without_suffix(const char *name, const char *suffix)
{
    return name && g_str_has_suffix(name, suffix) ? g_strndup(name, strlen(name) - strlen(suffix))
                                                  : NULL;
}

char *shielded_signal(const char *output)
{
    guint index = 0;
    g_autofree char *vector = bus_of(output, &index);
    g_autofree char *bus = without_suffix(vector, SHIELD_SUFFIX);
    if (bus)
        return g_strdup_printf("%s[%u]", bus, index);
    char *signal = without_suffix(output, SHIELD_SUFFIX);
    return signal ? signal : without_suffix(output, AUTHORS_SUFFIX);
}

char *bus_of(const char *name, guint *index)
{
    const char *bracket = name ? strrchr(name, '[') : NULL;
    if (!bracket || bracket == name)
        return NULL;
    guint number = (guint)g_ascii_strtoull(bracket + 1, NULL, 10);
    g_autofree char *plainly = g_strdup_printf("[%u]", number);
    if (strcmp(bracket, plainly) != 0)
        return NULL;
    *index = number;
    return g_strndup(name, (gsize)(bracket - name));
}

bool is_clock_or_reset(const char *name)
{
    return g_strv_contains((const char *const[]){"clock", "clk", "rst", NULL}, name);
}
