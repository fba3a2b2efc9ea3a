#include "readers/reading.h"

#include <string.h>

ReadFile *read_bytes(const char *bytes, gsize size, bool ignore_liveness)
{
    return read_file("f", bytes, size, (ReadOptions){NO_BOUND, .ignore_liveness = ignore_liveness});
}

ReadFile *read_well(const char *text)
{
    ReadFile *outcome = read_bytes(text, strlen(text), false);
    g_assert_no_error(outcome->error);
    return outcome;
}

const Factor *only_factor(const ReadFile *outcome)
{
    g_assert_cmpuint(outcome->monitor->properties->len, ==, 1);
    const Property *property = outcome->monitor->properties->pdata[0];
    g_assert_cmpuint(property->factors->len, ==, 1);
    return &factor_at(property, 0);
}

void assert_signals(const ReadFile *outcome, const char *expected)
{
    g_autoptr(GString) inputs = g_string_new(NULL);
    g_autoptr(GString) outputs = g_string_new(NULL);
    for (guint i = 0; i < outcome->builder->signals->len; i++) {
        const DeclaredSignal *signal = g_ptr_array_index(outcome->builder->signals, i);
        if (signal->is_output)
            g_string_append_printf(outputs, " %s", signal->name);
        else
            g_string_append_printf(inputs, "%s ", signal->name);
    }
    g_string_append_printf(inputs, "/%s", outputs->str);
    g_assert_cmpstr(inputs->str, ==, expected);
}

void assert_message(const char *message, const char *pattern)
{
    g_autofree char *open_ended = g_strconcat(pattern, "*", NULL);
    if (!g_pattern_match_simple(open_ended, message))
        g_error("expected: %s\nbut got:  %s", pattern, message);
}

void assert_refusals(const Refusal *refusals, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(ReadFile) outcome = read_bytes(refusals[i].text, strlen(refusals[i].text), false);
        assert_message(outcome->error ? outcome->error->message : "no error", refusals[i].pattern);
    }
}
