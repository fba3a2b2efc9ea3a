#include "ports/names.h"

#include <string.h>

#include "support/words.h"

static char *without_suffix(const char *name, const char *suffix)
{
    return name && g_str_has_suffix(name, suffix) ? g_strndup(name, strlen(name) - strlen(suffix))
                                                  : NULL;
}

const char *register_name(const char *latch)
{
    return latch && g_str_has_prefix(latch, NEGATED_LATCH) ? latch + strlen(NEGATED_LATCH) : latch;
}

bool has_alarm(const GPtrArray *outputs, const char *start)
{
    for (guint i = 0; i < outputs->len; i++)
        if (is_alarm(outputs->pdata[i]) && g_str_has_prefix(outputs->pdata[i], start))
            return true;
    return false;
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

bool is_alarm(const char *output)
{
    static const char *const alarms[] = {DEVIATES_ALARM, RELEASED_ALARM, ISOLATED_ALARM, NULL};
    g_autofree char *signal = shielded_signal(output);
    return output && !signal &&
           (g_strv_contains(alarms, output) || g_str_has_prefix(output, CAUSE_PREFIX));
}

static bool is_regex(const char *pattern)
{
    return strlen(pattern) > 2 && pattern[0] == '/' && g_str_has_suffix(pattern, "/");
}

bool has_wildcard(const char *pattern)
{
    return strchr(pattern, '*') && !is_regex(pattern);
}

/* GLib takes `?` for a wildcard too, so it becomes a line break, which no name has. */
static bool wildcard_matches(const char *pattern, const char *name)
{
    g_autofree char *stars_only = g_strdelimit(g_strdup(pattern), "?", '\n');
    g_autofree char *text = g_strdelimit(g_strdup(name), "?", '\n');
    return g_pattern_match_simple(stars_only, text);
}

bool name_covers(const char *pattern, const char *signal)
{
    if (is_regex(pattern)) {
        g_autofree char *regex = g_strndup(pattern + 1, strlen(pattern) - 2);
        return g_regex_match_simple(regex, signal, 0, 0);
    }
    if (strncmp(pattern, signal, strcspn(pattern, "*")) != 0)
        return false;
    guint index = 0;
    g_autofree char *bus = bus_of(signal, &index);
    return wildcard_matches(pattern, signal) || (bus && wildcard_matches(pattern, bus));
}

char *signal_suggestion(const char *word, const GPtrArray *signals, guint first, guint end)
{
    g_auto(GStrv) words = g_new0(char *, end - first + 1);
    for (guint i = first, index = 0; i < end; i++) {
        char *bus = bus_of(signals->pdata[i], &index);
        words[i - first] = bus ? bus : g_strdup(signals->pdata[i]);
    }
    return suggestion(word, (const char *const *)words);
}

bool is_clock_or_reset(const char *name)
{
    return g_strv_contains((const char *const[]){"clock", "clk", "rst", NULL}, name);
}
