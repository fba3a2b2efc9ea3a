#include "readers/reading.h"

#include <string.h>

Outcome *read_bytes(const char *bytes, gsize size, bool ignore_liveness)
{
    dd_begin();
    Outcome *outcome = g_new(Outcome, 1);
    *outcome = (Outcome){description_new(), g_string_new(NULL), NULL};
    g_autoptr(GArray) parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    Reading reading = {.description = outcome->description,
                       .builder = outcome->description->builder,
                       .warnings = outcome->warnings,
                       .parameters = parameters,
                       .bound = NO_BOUND,
                       .ignore_liveness = ignore_liveness};
    g_autoptr(Source) source = source_new("f", bytes, size, &outcome->error);
    bool is_read = source && read_specification(&reading, source, false, &outcome->error);
    g_assert_true(is_read == (outcome->error == NULL));
    return outcome;
}

Outcome *read_well(const char *text)
{
    Outcome *outcome = read_bytes(text, strlen(text), false);
    g_assert_no_error(outcome->error);
    return outcome;
}

void outcome_free(Outcome *outcome)
{
    description_free(outcome->description);
    g_string_free(outcome->warnings, TRUE);
    g_clear_error(&outcome->error);
    g_free(outcome);
}

const Contract *the_contract(const Outcome *outcome)
{
    return g_ptr_array_index(outcome->description->contracts, 0);
}

const BddFactor *only_factor(const GPtrArray *properties)
{
    g_assert_cmpuint(properties->len, ==, 1);
    const BddProperty *property = g_ptr_array_index(properties, 0);
    g_assert_cmpuint(property->factors->len, ==, 1);
    return g_ptr_array_index(property->factors, 0);
}

guint allowed_steps(const Description *description, const BddFactor *factor, const char *trace)
{
    g_auto(GStrv) steps = g_strsplit(trace, " ", -1);
    g_auto(Bdd) state = dd_ref(factor->initial);
    guint count = 0;
    for (; steps[count]; count++) {
        g_assert_cmpuint(strlen(steps[count]), ==, description->signals->len);
        g_assert_true(dd_leq(state, factor->states));
        g_auto(Bdd) step = dd_steal(&state);
        for (guint i = 0; i < description->signals->len; i++) {
            Bdd signal = signal_literal(g_ptr_array_index(description->signals, i));
            dd_and_with(&step, dd_literal(dd_top(signal), steps[count][i] == '1'));
        }
        if (!dd_leq(step, factor->allowed))
            break;
        state = BDD_TRUE;
        for (guint i = 0; i < factor->bits->len; i++)
            dd_and_with(&state, dd_literal(g_array_index(factor->bits, Variable, i),
                                           dd_leq(step, bdd_at(factor->next, i))));
    }
    return count;
}

guint guaranteed_steps(const Outcome *outcome, const char *trace)
{
    return allowed_steps(outcome->description, only_factor(the_contract(outcome)->guarantees),
                         trace);
}

void assert_signals(const Outcome *outcome, const char *expected)
{
    g_autoptr(GString) inputs = g_string_new(NULL);
    g_autoptr(GString) outputs = g_string_new(NULL);
    for (guint i = 0; i < outcome->description->signals->len; i++) {
        const DeclaredSignal *signal = g_ptr_array_index(outcome->description->signals, i);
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
        g_autoptr(Outcome) outcome = read_bytes(refusals[i].text, strlen(refusals[i].text), false);
        assert_message(outcome->error ? outcome->error->message : "no error", refusals[i].pattern);
    }
}
