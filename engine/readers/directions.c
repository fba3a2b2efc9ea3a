#include "readers/directions.h"

#include <string.h>

#include "ports/names.h"
#include "support/words.h"

/* If both lists cover a signal, the one that names it wins over the one that has a wildcard. */
typedef enum {
    NOT_LISTED,
    LISTED_BY_WILDCARD,
    LISTED_BY_NAME,
} Listing;

static Listing listing_in(const char *const *list, const char *name)
{
    Listing listing = NOT_LISTED;
    for (; list && *list && listing != LISTED_BY_NAME; list++)
        if (name_covers(*list, name))
            listing = has_wildcard(*list) ? LISTED_BY_WILDCARD : LISTED_BY_NAME;
    return listing;
}

bool has_direction_lists(const Reading *reading)
{
    return reading->ins || reading->outs;
}

bool is_listed(const Reading *reading, const char *name)
{
    return listing_in(reading->ins, name) == LISTED_BY_NAME ||
           listing_in(reading->outs, name) == LISTED_BY_NAME;
}

DeclaredSignal *declare_by_lists(Reading *reading, const char *name, bool may_guess,
                                 const Source *source, gsize offset, GError **error)
{
    DeclaredSignal *known = g_hash_table_lookup(reading->builder->signal_by_name, name);
    if (known)
        return known;
    Listing as_output = listing_in(reading->outs, name);
    Listing as_input = listing_in(reading->ins, name);
    if (as_output != NOT_LISTED || as_input != NOT_LISTED)
        return monitor_declare(reading->builder, name, as_output >= as_input, source, offset,
                               error);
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
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < signals->len; i++)
        g_ptr_array_add(names, ((DeclaredSignal *)signals->pdata[i])->name);
    /* The warnings so far may all stem from this slip, and would bury it. */
    g_string_truncate(reading->warnings, 0);
    g_autofree char *hint = signal_suggestion(listed, names, 0, names->len);
    g_autofree char *shown = shortened(listed, strlen(listed));
    if (has_wildcard(listed))
        return input_error(error, "'%s' in %s matches no signal of that direction", shown, option);
    return input_error(error, "'%s' in %s is no signal of the specification%s", shown, option,
                       hint);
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
            if (!name_covers(*list, signal->name))
                continue;
            is_found |= signal->is_output == is_output;
            if (signal->is_output == is_output)
                continue;
            Listing other = listing_in(is_output ? reading->ins : reading->outs, signal->name);
            if (has_wildcard(*list) && other != LISTED_BY_WILDCARD)
                continue;
            g_autofree char *shown = shortened(signal->name, strlen(signal->name));
            if (other != NOT_LISTED)
                return input_error(error, "'%s' is in both --ins and --outs", shown);
            return input_error(error, "'%s' is in %s, but %s declares it an %s", shown, option,
                               signal->declared_at, is_output ? "input" : "output");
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
