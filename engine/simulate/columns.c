#include "simulate/columns.h"

#include "ports/buses.h"
#include "ports/names.h"

static void clear_column(void *element)
{
    TraceColumn *column = element;
    g_free(column->name);
    g_array_unref(column->bits);
}

static TraceColumn *add_column(GArray *columns, bool is_bus, const guint *bits, guint count)
{
    TraceColumn column = {NO_COLUMN, NULL, is_bus, g_array_new(FALSE, FALSE, sizeof(guint))};
    g_array_append_vals(column.bits, bits, count);
    g_array_append_val(columns, column);
    return &g_array_index(columns, TraceColumn, columns->len - 1);
}

static bool list_signals(TraceColumns *columns, const Aig *circuit, GError **error)
{
    for (guint i = 0; i < circuit->input_count; i++) {
        if (!circuit->input_names->pdata[i])
            return input_error(
                error, "the circuit's input %u has no name, so no column of the trace is its own",
                i);
        g_ptr_array_add(columns->signals, g_strdup(circuit->input_names->pdata[i]));
    }
    for (guint i = 0; i < circuit->outputs->len; i++) {
        g_autofree char *signal = shielded_signal(circuit->output_names->pdata[i]);
        columns->proposals[i] = signal ? columns->signals->len : NO_SIGNAL;
        if (signal && !g_ptr_array_find_with_equal_func(columns->signals, signal, g_str_equal,
                                                        &columns->proposals[i]))
            g_ptr_array_add(columns->signals, g_steal_pointer(&signal));
    }
    return true;
}

static bool has_column(const Trace *trace, const char *name)
{
    return trace_next_column(trace, name, 0) != NO_COLUMN;
}

static bool is_given_as_number(const TraceColumns *columns, const Trace *trace, const Port *port)
{
    for (guint i = 0; port->is_bus && i < port->bits->len; i++)
        if (has_column(trace, columns->signals->pdata[port_bit(port, i)]))
            return false;
    return port->is_bus;
}

static bool is_proposal(const TraceColumns *columns, const Aig *circuit, guint signal)
{
    for (guint i = 0; i < circuit->outputs->len; i++)
        if (columns->proposals[i] == signal)
            return true;
    return false;
}

static bool find_columns(TraceColumns *columns, const Aig *circuit, const Trace *trace,
                         const Port *port, GError **error)
{
    bool is_bus = is_given_as_number(columns, trace, port);
    guint width = is_bus ? port->bits->len : 1;
    for (guint i = 0; i < port->bits->len; i += width) {
        const char *name = is_bus ? port->name : columns->signals->pdata[port_bit(port, i)];
        if (!port->is_bus && is_clock_or_reset(name) && !has_column(trace, name) &&
            !is_proposal(columns, circuit, port_bit(port, i)))
            continue;
        TraceColumn *column = add_column(columns->read, is_bus, &port_bit(port, i), width);
        if (!trace_find_column(trace, name, &column->place, error))
            return false;
    }
    return true;
}

/* A name that is taken gets underscores. */
static void name_column(TraceColumn *column, GHashTable *taken, const char *wanted)
{
    GString *name = g_string_new(wanted);
    while (g_hash_table_contains(taken, name->str))
        g_string_append_c(name, '_');
    column->name = g_string_free(name, FALSE);
    g_hash_table_add(taken, column->name);
}

static void join_bits(GArray *joined, GHashTable *taken, const Port *port)
{
    if (port->bits->len > 1)
        name_column(add_column(joined, true, &port_bit(port, 0), port->bits->len), taken,
                    port->name);
}

/* A bus is answered in the form in which it was given. One that was given bit by bit is also shown
 * as a number. */
static void add_outputs(TraceColumns *columns, const Aig *circuit, const Trace *trace,
                        const GPtrArray *signal_ports)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) split_outputs = g_ptr_array_new();
    g_autofree bool *is_in_number = g_new0(bool, columns->signals->len);
    for (guint i = 0; i < columns->read->len; i++) {
        const TraceColumn *column = &g_array_index(columns->read, TraceColumn, i);
        g_hash_table_add(taken, (char *)trace_column_name(trace, column->place));
        is_in_number[g_array_index(column->bits, guint, 0)] = column->is_bus;
    }
    g_autoptr(GPtrArray) ports = group_outputs(circuit, true);
    for (guint p = 0; p < ports->len; p++) {
        const Port *port = ports->pdata[p];
        guint first = columns->proposals[port_bit(port, 0)];
        bool is_bus = port->is_bus && first != NO_SIGNAL && is_in_number[first];
        guint width = is_bus ? port->bits->len : 1;
        if (!is_bus)
            g_ptr_array_add(split_outputs, ports->pdata[p]);
        for (guint i = 0; i < port->bits->len; i += width) {
            const char *name =
                is_bus ? port->name : circuit->output_names->pdata[port_bit(port, i)];
            g_autofree char *numbered = g_strdup_printf("o%u", port_bit(port, i));
            name_column(add_column(columns->added, is_bus, &port_bit(port, i), width), taken,
                        name ? name : numbered);
        }
    }
    name_column(add_column(columns->added, false, NULL, 0), taken, "deviation");
    for (guint p = 0; p < signal_ports->len; p++)
        if (!is_given_as_number(columns, trace, signal_ports->pdata[p]))
            join_bits(columns->joined_signals, taken, signal_ports->pdata[p]);
    for (guint p = 0; p < split_outputs->len; p++)
        join_bits(columns->joined_outputs, taken, split_outputs->pdata[p]);
}

static void replace_columns(TraceColumns *columns, const Trace *trace, const GArray *added)
{
    for (guint i = 0; i < added->len; i++) {
        const char *name = g_array_index(added, TraceColumn, i).name;
        for (guint at = 0; (at = trace_next_column(trace, name, at)) != NO_COLUMN; at++)
            columns->is_replaced[at] = true;
    }
}

static GArray *columns_new(void)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(TraceColumn));
    g_array_set_clear_func(columns, clear_column);
    return columns;
}

TraceColumns *trace_columns_new(const Aig *circuit, const Trace *trace, GError **error)
{
    g_autoptr(TraceColumns) columns = g_new(TraceColumns, 1);
    *columns = (TraceColumns){
        .signals = g_ptr_array_new_with_free_func(g_free),
        .proposals = g_new0(guint, circuit->outputs->len),
        .read = columns_new(),
        .added = columns_new(),
        .joined_signals = columns_new(),
        .joined_outputs = columns_new(),
        .is_replaced = g_new0(bool, trace->column_count),
    };
    if (!list_signals(columns, circuit, error))
        return NULL;
    g_autoptr(GPtrArray) ports = group_ports(columns->signals, true);
    for (guint p = 0; p < ports->len; p++)
        if (!find_columns(columns, circuit, trace, ports->pdata[p], error))
            return NULL;
    add_outputs(columns, circuit, trace, ports);
    replace_columns(columns, trace, columns->added);
    replace_columns(columns, trace, columns->joined_signals);
    replace_columns(columns, trace, columns->joined_outputs);
    return g_steal_pointer(&columns);
}

void trace_columns_free(TraceColumns *columns)
{
    g_ptr_array_unref(columns->signals);
    g_free(columns->proposals);
    g_array_unref(columns->read);
    g_array_unref(columns->added);
    g_array_unref(columns->joined_signals);
    g_array_unref(columns->joined_outputs);
    g_free(columns->is_replaced);
    g_free(columns);
}
