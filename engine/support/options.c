#include "support/options.h"

#include <string.h>

#include "support/words.h"

#define OPTION(name, value, ...) .name = (value),
const Options DEFAULT_OPTIONS = {
#include "support/options.def"
};

Options options = {
#include "support/options.def" // NOLINT(readability-duplicate-include): it is a table
};
#undef OPTION

static const OptionRow rows[] = {
#define OPTION(name, value, least, most, sentence)                                                 \
    {#name, least, most, sentence, G_STRUCT_OFFSET(Options, name)},
#include "support/options.def"
#undef OPTION
};

const OptionRow *option_rows(gsize *count)
{
    *count = G_N_ELEMENTS(rows);
    return rows;
}

static char *unknown_option_cause(const char *name)
{
    const char *names[G_N_ELEMENTS(rows) + 1] = {NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        names[i] = rows[i].name;
    g_autofree char *shown = shortened(name, strlen(name));
    g_autofree char *advice = suggestion(name, names);
    GString *cause = g_string_new(NULL);
    g_string_printf(cause, "the engine has no option '%s'%s", shown,
                    *advice ? advice : "; it has these:");
    for (gsize i = 0; i < G_N_ELEMENTS(rows) && !*advice; i++)
        g_string_append_printf(cause, "\n  %s=%" G_GINT64_FORMAT ": %s", rows[i].name,
                               G_STRUCT_MEMBER(gint64, &DEFAULT_OPTIONS, rows[i].offset),
                               rows[i].sentence);
    return g_string_free(cause, FALSE);
}

bool options_assign(Options *chosen, const char *assignment, char **error)
{
    g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
    const char *name = parts[0] ? g_strstrip(parts[0]) : "";
    gsize i = 0;
    while (i < G_N_ELEMENTS(rows) && !g_str_equal(rows[i].name, name))
        i++;
    if (i == G_N_ELEMENTS(rows)) {
        *error = unknown_option_cause(name);
        return false;
    }
    if (parts[1] &&
        g_ascii_string_to_signed(g_strstrip(parts[1]), 10, rows[i].least, rows[i].most,
                                 &G_STRUCT_MEMBER(gint64, chosen, rows[i].offset), NULL))
        return true;
    *error = g_strdup_printf("the option %s needs a whole number from %" G_GINT64_FORMAT
                             " to %" G_GINT64_FORMAT ", as in %s=%" G_GINT64_FORMAT,
                             name, rows[i].least, rows[i].most, name,
                             G_STRUCT_MEMBER(gint64, &DEFAULT_OPTIONS, rows[i].offset));
    return false;
}
