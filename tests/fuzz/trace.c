/* A CSV trace. */
#include "readers/trace.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_new("input", bytes, size, &error);
    g_autoptr(Trace) trace = source ? read_trace(source, &error) : NULL;
    guint column = 0;
    if (!trace || !trace_find_column(trace, "grant", &column, &error)) {
        check_refusal(error);
        return 0;
    }
    g_assert_cmpuint(trace->cells->len, ==, (trace->step_count + 1) * trace->column_count);
    bool value = false;
    for (guint step = 0; step < trace->step_count && !error; step++)
        if (!trace_value(trace, step, column, &value, &error))
            check_refusal(error);
    bool bits[70];
    for (guint step = 0; step < trace->step_count; step++) {
        g_clear_error(&error);
        if (!trace_bus_value(trace, step, 0, bits, G_N_ELEMENTS(bits), &error))
            check_refusal(error);
    }
    return 0;
}
