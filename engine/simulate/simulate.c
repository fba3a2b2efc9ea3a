#include "simulate/simulate.h"

#include "ports/netlist.h"
#include "simulate/columns.h"
#include "support/csv.h"

static void append_cell(GString *csv, const char *text)
{
    csv_append_cell(csv, text);
    g_string_append_c(csv, ',');
}

static void append_header(GString *csv, const Trace *trace, const TraceColumns *columns)
{
    for (guint column = 0; column < trace->column_count; column++)
        if (!columns->is_replaced[column])
            append_cell(csv, trace_column_name(trace, column));
    for (guint i = 0; i < columns->added->len; i++)
        append_cell(csv, g_array_index(columns->added, TraceColumn, i).name);
    csv->str[csv->len - 1] = '\n';
}

static bool read_signals(const Trace *trace, const TraceColumns *columns, guint step, bool *signals,
                         GError **error)
{
    g_autofree bool *bits = g_new(bool, columns->signals->len);
    for (guint c = 0; c < columns->read->len; c++) {
        const TraceColumn *column = &g_array_index(columns->read, TraceColumn, c);
        guint width = column->bits->len;
        if (column->is_bus ? !trace_bus_value(trace, step, column->place, bits, width, error)
                           : !trace_value(trace, step, column->place, bits, error))
            return false;
        for (guint i = 0; i < width; i++)
            signals[g_array_index(column->bits, guint, i)] = bits[i];
    }
    return true;
}

/* In decimal, however wide: from the top bit down, the digits are doubled and the bit is added. */
static void append_number(GString *csv, const bool *values, const GArray *bits)
{
    gsize start = csv->len;
    g_string_append_c(csv, '0');
    for (guint i = bits->len; i-- > 0;) {
        int carry = values[g_array_index(bits, guint, i)];
        for (gsize at = csv->len; at-- > start; carry /= 10) {
            carry += 2 * (csv->str[at] - '0');
            csv->str[at] = (char)('0' + carry % 10);
        }
        if (carry)
            g_string_insert_c(csv, (gssize)start, '1');
    }
    g_string_append_c(csv, ',');
}

static bool deviates(const CircuitRun *run, const TraceColumns *columns, const bool *signals)
{
    for (guint i = 0; i < run->circuit->outputs->len; i++)
        if (columns->proposals[i] != NO_SIGNAL && signals[columns->proposals[i]] != run->outputs[i])
            return true;
    return false;
}

char *simulate_trace(const Aig *circuit, const Trace *trace, GError **error)
{
    g_autoptr(TraceColumns) columns = trace_columns_new(circuit, trace, error);
    if (!columns)
        return NULL;
    g_autoptr(GString) csv = g_string_new(NULL);
    g_autoptr(CircuitRun) run = run_new(circuit);
    g_autofree bool *signals = g_new0(bool, columns->signals->len);
    append_header(csv, trace, columns);
    for (guint step = 0; step < trace->step_count; step++) {
        if (!read_signals(trace, columns, step, signals, error))
            return NULL;
        run_step(run, signals);
        for (guint column = 0; column < trace->column_count; column++)
            if (!columns->is_replaced[column])
                append_cell(csv, trace_text(trace, step, column));
        for (guint i = 0; i + 1 < columns->added->len; i++)
            append_number(csv, run->outputs, g_array_index(columns->added, TraceColumn, i).bits);
        g_string_append(csv, deviates(run, columns, signals) ? "1\n" : "0\n");
    }
    return g_string_free(g_steal_pointer(&csv), FALSE);
}
