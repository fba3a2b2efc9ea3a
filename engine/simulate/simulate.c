#include "simulate/simulate.h"

#include "ports/buses.h"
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
    const GArray *added[] = {columns->added, columns->joined_signals, columns->joined_outputs};
    for (gsize kind = 0; kind < G_N_ELEMENTS(added); kind++)
        for (guint i = 0; i < added[kind]->len; i++)
            append_cell(csv, g_array_index(added[kind], TraceColumn, i).name);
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

static void append_numbers(GString *csv, const bool *values, const GArray *columns, guint count)
{
    for (guint i = 0; i < count; i++) {
        g_autofree char *number =
            bits_as_number(values, g_array_index(columns, TraceColumn, i).bits);
        g_string_append_printf(csv, "%s,", number);
    }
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
        append_numbers(csv, run->outputs, columns->added, columns->added->len - 1);
        append_cell(csv, deviates(run, columns, signals) ? "1" : "0");
        append_numbers(csv, signals, columns->joined_signals, columns->joined_signals->len);
        append_numbers(csv, run->outputs, columns->joined_outputs, columns->joined_outputs->len);
        csv->str[csv->len - 1] = '\n';
    }
    return g_string_free(g_steal_pointer(&csv), FALSE);
}
