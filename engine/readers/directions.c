#include "readers/directions.h"

#include <string.h>

#include "ports/names.h"
#include "support/words.h"

/* As in ltlsynt, /PATTERN/ covers each name in which that regular expression is found. */
static bool covers(const char *listed, const char *name)
{
    gsize size = strlen(listed);
    if (size > 2 && listed[0] == '/' && listed[size - 1] == '/') {
        g_autofree char *pattern = g_strndup(listed + 1, size - 2);
        return g_regex_match_simple(pattern, name, 0, 0);
    }
    guint index = 0;
    g_autofree char *bus = g_str_has_prefix(name, listed) ? bus_of(name, &index) : NULL;
    return strcmp(listed, name) == 0 || g_strcmp0(listed, bus) == 0;
}

static bool list_has(const char *const *list, const char *name)
{
    for (; list && *list; list++)
        if (covers(*list, name))
            return true;
    return false;
}

bool has_direction_lists(const Reading *reading)
{
    return reading->ins || reading->outs;
}

bool is_listed(const Reading *reading, const char *name)
{
    return list_has(reading->ins, name) || list_has(reading->outs, name);
}

DeclaredSignal *declare_by_lists(Reading *reading, const char *name, bool may_guess,
                                 const Source *source, gsize offset, GError **error)
{
    DeclaredSignal *known = g_hash_table_lookup(reading->builder->signal_by_name, name);
    bool is_output = list_has(reading->outs, name);
    if (known)
        return known;
    if (is_output || list_has(reading->ins, name))
        return monitor_declare(reading->builder, name, is_output, source, offset, error);
    if (!reading->ins != !reading->outs)
        return monitor_declare(reading->builder, name, !reading->outs, source, offset, error);
    if (may_guess && !reading->outs)
        return monitor_declare(reading->builder, name, g_str_has_prefix(name, OUTPUT_PREFIX),
                               source, offset, error);
    g_autofree char *shown = shortened(name, strlen(name));
    source_error(source, offset, error, "nothing says who drives '%s'; %s", shown,
                 reading->outs ? "add it to --ins or --outs, or leave one of them out"
                               : "list the design's outputs with --outs, or its inputs with --ins");
    return NULL;
}

static bool refuse_stranger(const Reading *reading, const char *option, const char *listed,
                            GError **error)
{
    const GPtrArray *signals = reading->builder->signals;
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0, index = 0; i < signals->len; i++) {
        const char *name = ((const DeclaredSignal *)signals->pdata[i])->name;
        char *bus = bus_of(name, &index);
        g_ptr_array_add(words, bus ? bus : g_strdup(name));
    }
    g_ptr_array_add(words, NULL);
    /* They may all stem from this slip, and would bury it. */
    g_string_truncate(reading->warnings, 0);
    g_autofree char *hint = suggestion(listed, (const char *const *)words->pdata);
    g_autofree char *shown = shortened(listed, strlen(listed));
    g_set_error(error, INPUT_ERROR, 0, "'%s' in %s is no signal of the specification%s", shown,
                option, hint);
    return false;
}

static bool check_list(const Reading *reading, const char *const *list, bool is_output,
                       GError **error)
{
    const char *option = is_output ? "--outs" : "--ins";
    const GPtrArray *signals = reading->builder->signals;
    for (; list && *list; list++) {
        bool is_found = false;
        for (guint i = 0; i < signals->len; i++) {
            const DeclaredSignal *signal = signals->pdata[i];
            if (!covers(*list, signal->name))
                continue;
            is_found = true;
            if (signal->is_output == is_output)
                continue;
            g_autofree char *shown = shortened(signal->name, strlen(signal->name));
            if (list_has(is_output ? reading->ins : reading->outs, signal->name))
                g_set_error(error, INPUT_ERROR, 0, "'%s' is in both --ins and --outs", shown);
            else
                g_set_error(error, INPUT_ERROR, 0, "'%s' is in %s, but %s declares it an %s", shown,
                            option, signal->declared_at, is_output ? "input" : "output");
            return false;
        }
        if (!is_found)
            return refuse_stranger(reading, option, *list, error);
    }
    return true;
}

bool check_direction_lists(const Reading *reading, GError **error)
{
    return check_list(reading, reading->outs, true, error) &&
           check_list(reading, reading->ins, false, error);
}

bool sounds_like_clock(const char *name)
{
    return g_regex_match_simple("(clk|(^|_)clock)(_i|_in)?$", name, G_REGEX_CASELESS, 0);
}
