#include <string.h>

#include "readers/reading.h"
#include "readers/trace.h"

/* The values of one signal, as digits, or else the error. */
static char *values_of(const char *text, const char *name)
{
    g_autoptr(Source) source = source_new("f", text, strlen(text), NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(Trace) trace = read_trace(source, &error);
    guint column = 0;
    if (!trace || !trace_find_column(trace, name, &column, &error))
        return g_strdup(error->message);
    g_autofree char *digits = g_malloc0(trace->step_count + 1);
    for (guint step = 0; step < trace->step_count; step++) {
        bool value = false;
        if (!trace_value(trace, step, column, &value, &error))
            return g_strdup(error->message);
        digits[step] = value ? '1' : '0';
    }
    return g_steal_pointer(&digits);
}

static void test_ways_to_save_one_trace(void)
{
    static const char *const texts[] = {
        "a,b\n0,1\n1,0\n",
        "b\n1\n\n0",
        "\uFEFFa;b\r\nFALSE;TRUE\r\n;\r\ntrue;false\r\n",
        "a\tb\n\t1\n1\t0\n",
        " a ,\t\"b\" ,\n0,\t\"1\",\n1,\t0,\n",
        "sep=;\nx,y;b\n0,5;1\n1,5;0\n",
        "time;b\n0,5;1,0\n1,5;0,0\n",
        "Run of Monday, noon\n\na;b\n0;yes\n1;no\n",
        "Title,,\n,b,note\n0,1,\"x;\ny;z\"\n1,0\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autofree char *values = values_of(texts[i], "b");
        g_assert_cmpstr(values, ==, "10");
    }
}

static void test_other_columns_stay_text(void)
{
    const char *text = "a,note\n1,\"say \"\"hi\"\",\nthen\"\n0,5\" disk\n1\n";
    g_autoptr(Source) source = source_new("f", text, strlen(text), NULL);
    g_autoptr(Trace) trace = read_trace(source, NULL);
    g_assert_cmpuint(trace->step_count, ==, 3);
    g_assert_cmpstr(trace_column_name(trace, 1), ==, "note");
    g_assert_cmpstr(trace_text(trace, 0, 1), ==, "say \"hi\",\nthen");
    g_assert_cmpstr(trace_text(trace, 1, 1), ==, "5\" disk");
    g_assert_cmpstr(trace_text(trace, 2, 1), ==, "");
}

static void test_refusals(void)
{
    static const Refusal refusals[] = {
        {"\n,\n", "f:1:1: error: the trace is empty"},
        {"a,garnt\n", "f:1:3: error: no column is called 'grant'; the nearest is 'garnt'"},
        {"0,1\n1,1\n", "f:1:1: error: no column is called 'grant'; the header must name"},
        {"grant,grant\n", "f:1:7: error: two columns are called 'grant'"},
        {"a,grant\n0,2\n", "f:2:3: error: '2' is no Boolean value for 'grant'"},
        {"a,grant\n0,1.000\n", "f:2:3: error: '1.000' is no Boolean value"},
        {"a,grant\n0,1\n1\n", "f:3:2: error: 'grant' has no value in this row"},
        {"grant\n0,1\n", "f:2:3: error: this row has 2 cells, but the header names only 1"},
        {"a,grant\n\"0,1\n", "f:2:1: error: this quote is never closed"},
        {"a,grant\n\"0\"1,1\n", "f:2:4: error: expected the cell to end"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++) {
        g_autofree char *message = values_of(refusals[i].text, "grant");
        assert_message(message, refusals[i].pattern);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/trace/ways-to-save-one-trace", test_ways_to_save_one_trace);
    g_test_add_func("/trace/other-columns-stay-text", test_other_columns_stay_text);
    g_test_add_func("/trace/refusals", test_refusals);
    return g_test_run();
}
