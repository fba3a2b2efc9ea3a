#include "readers/selection.h"

#include <string.h>

#include "ports/names.h"
#include "readers/parameters.h"
#include "support/source.h"
#include "support/words.h"

enum {
    WIDEST_BUS = 1 << 16
};

/* The inputs or the outputs, as an option sees them. */
typedef struct {
    const char *option;
    const char *noun;
    const char *other_noun;
    const GPtrArray *signals;
    guint first, end;
} Side;

static bool refuse_name(Side side, const char *pattern, GError **error)
{
    g_autofree char *shown = shortened(pattern, strlen(pattern));
    for (guint i = 0; i < side.signals->len; i++)
        if (name_covers(pattern, side.signals->pdata[i]))
            return input_error(error, "%s takes %ss, and '%s' is an %s", side.option, side.noun,
                               shown, side.other_noun);
    g_autofree char *advice = signal_suggestion(pattern, side.signals, side.first, side.end);
    return input_error(error, "%s: no %s is called '%s'%s", side.option, side.noun, shown, advice);
}

GArray *select_late_inputs(const GPtrArray *signals, guint input_count, const char *const *patterns,
                           GError **error)
{
    g_autofree bool *is_late = g_new0(bool, input_count + 1);
    for (; patterns && *patterns; patterns++) {
        bool is_found = g_str_equal(*patterns, "*"); /* also where there are no inputs */
        for (guint i = 0; i < input_count; i++)
            if (name_covers(*patterns, signals->pdata[i]))
                is_found = is_late[i] = true;
        if (!is_found) {
            refuse_name((Side){"--moore", "input", "output", signals, 0, input_count}, *patterns,
                        error);
            return NULL;
        }
    }
    GArray *late = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < input_count; i++)
        if (is_late[i])
            g_array_append_val(late, i);
    return late;
}

static char *value_of(const char *text)
{
    return g_strstrip(g_strdup(strrchr(text, '=') + 1));
}

bool prefers_the_design(const char *text)
{
    g_autofree char *value = value_of(text);
    return g_str_equal(value, "design");
}

/* NULL for the design. */
static GArray *goal_of(const char *text)
{
    g_autofree char *value = value_of(text);
    return whole_number_bits(value);
}

bool check_preference(const char *text, char **error)
{
    bool has_name = text[0] != '=' && strchr(text, '=');
    g_autoptr(GArray) goal = has_name ? goal_of(text) : NULL;
    if (goal || (has_name && prefers_the_design(text)))
        return true;
    g_autofree char *shown = shortened(text, strlen(text));
    *error = g_strdup_printf("prefer must be NAME=design or NAME=N, with a whole number from 0, in "
                             "decimal or as in 8'hff, not '%s'",
                             shown);
    return false;
}

static void preference_clear(void *element)
{
    Preference *preference = element;
    g_array_unref(preference->outputs);
    g_clear_pointer(&preference->goal, g_array_unref);
}

/* A pattern that covers a bus's name takes the bus as one number. Otherwise a bit stands alone.
 * Returns the names of those numbers, and fills `words` with their outputs. */
static GPtrArray *covered_words(Side side, const char *pattern, GPtrArray *words)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = side.first; i < side.end; i++) {
        const char *signal = side.signals->pdata[i];
        if (!name_covers(pattern, signal))
            continue;
        guint weight = 0, place = 0;
        g_autofree char *bus = bus_of(signal, &weight);
        bool is_whole = bus && weight < WIDEST_BUS && name_covers(pattern, bus);
        if (!is_whole || !g_ptr_array_find_with_equal_func(names, bus, g_str_equal, &place)) {
            place = names->len;
            g_ptr_array_add(names, g_strdup(is_whole ? bus : signal));
            g_ptr_array_add(words, g_array_new(FALSE, FALSE, sizeof(guint)));
        }
        GArray *outputs = words->pdata[place];
        weight = is_whole ? weight : 0;
        while (outputs->len <= weight)
            g_array_append_vals(outputs, &(guint){NO_OUTPUT}, 1);
        g_array_index(outputs, guint, weight) = i - side.first;
    }
    return names;
}

static bool add_preferences(GArray *preferences, Side side, const char *text, GError **error)
{
    g_autofree char *pattern = g_strstrip(g_strndup(text, (gsize)(strrchr(text, '=') - text)));
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GPtrArray) names = covered_words(side, pattern, words);
    if (names->len == 0)
        refuse_name(side, pattern, error);
    for (guint i = 0; i < names->len; i++) {
        Preference preference = {g_array_ref(words->pdata[i]), goal_of(text)};
        g_array_append_val(preferences, preference);
        guint width = preference.outputs->len;
        if (preference.goal && preference.goal->len > width) {
            g_autofree char *shown = shortened(text, strlen(text));
            g_autofree char *name = shortened(names->pdata[i], strlen(names->pdata[i]));
            return input_error(error, "--prefer %s: the number has %u bits, and '%s' has only %u",
                               shown, preference.goal->len, name, width);
        }
        if (preference.goal)
            g_array_set_size(preference.goal, width); /* with zeros */
    }
    return names->len > 0;
}

GArray *select_preferences(const GPtrArray *signals, guint input_count, const char *const *texts,
                           GError **error)
{
    g_autoptr(GArray) preferences = g_array_new(FALSE, FALSE, sizeof(Preference));
    g_array_set_clear_func(preferences, preference_clear);
    Side side = {"--prefer", "output", "input", signals, input_count, signals->len};
    for (; texts && *texts; texts++)
        if (!add_preferences(preferences, side, *texts, error))
            return NULL;
    return g_steal_pointer(&preferences);
}
