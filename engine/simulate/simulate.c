#include "simulate/simulate.h"

#include "ports/buses.h"
#include "ports/names.h"
#include "ports/netlist.h"
#include "support/csv.h"

#define NO_SIGNAL G_MAXUINT

/* A column of the trace that holds one signal, or a bus as a number. */
typedef struct {
    guint place;
    bool is_bus;
    const guint *signals; /* borrowed from a Port */
    guint width;
} ReadColumn;

/* A step's values are those of the signals, then those of the outputs, and last `deviation`. */
typedef struct {
    const Aig *circuit;
    const Trace *trace;
    GPtrArray *signals; /* the circuit's inputs, then what it corrects without reading it */
    guint *proposals;   /* for each output, the signal that it corrects, or NO_SIGNAL */
    GArray *read;       /* ReadColumn; a clock or reset may have none */
    GPtrArray *added;   /* Port: the columns that are added, with places among the values as bits */
    GHashTable *taken;  /* the names of both kinds of column */
    bool *is_replaced;  /* for each of the trace's columns, whether one is added under its name */
    GError **error;
} TraceTable;

static bool list_signals(const TraceTable *table)
{
    const Aig *circuit = table->circuit;
    for (guint i = 0; i < circuit->input_count; i++) {
        if (!circuit->input_names->pdata[i])
            return input_error(
                table->error,
                "the circuit's input %u has no name, so no column of the trace is its own", i);
        g_ptr_array_add(table->signals, g_strdup(circuit->input_names->pdata[i]));
    }
    for (guint i = 0; i < circuit->outputs->len; i++) {
        g_autofree char *signal = shielded_signal(circuit->output_names->pdata[i]);
        table->proposals[i] = signal ? table->signals->len : NO_SIGNAL;
        if (signal && !g_ptr_array_find_with_equal_func(table->signals, signal, g_str_equal,
                                                        &table->proposals[i]))
            g_ptr_array_add(table->signals, g_steal_pointer(&signal));
    }
    return true;
}

static bool has_column(const TraceTable *table, const char *name)
{
    return trace_next_column(table->trace, name, 0) != NO_COLUMN;
}

static bool is_given_as_number(const TraceTable *table, const Port *port)
{
    for (guint i = 0; port->is_bus && i < port->bits->len; i++)
        if (has_column(table, table->signals->pdata[port_bit(port, i)]))
            return false;
    return port->is_bus;
}

static bool is_proposal(const TraceTable *table, guint signal)
{
    for (guint i = 0; i < table->circuit->outputs->len; i++)
        if (table->proposals[i] == signal)
            return true;
    return false;
}

static bool find_columns(const TraceTable *table, const Port *port)
{
    bool is_bus = is_given_as_number(table, port);
    guint width = is_bus ? port->bits->len : 1;
    for (guint i = 0; i < port->bits->len; i += width) {
        const char *name = is_bus ? port->name : table->signals->pdata[port_bit(port, i)];
        if (!port->is_bus && is_clock_or_reset(name) && !has_column(table, name) &&
            !is_proposal(table, port_bit(port, i)))
            continue;
        ReadColumn column = {NO_COLUMN, is_bus, &port_bit(port, i), width};
        if (!trace_find_column(table->trace, name, &column.place, table->error))
            return false;
        g_array_append_val(table->read, column);
        g_hash_table_add(table->taken, (char *)trace_column_name(table->trace, column.place));
    }
    return true;
}

/* The bits count from the value `first`. A name that is taken gets underscores. */
static void add_column(const TraceTable *table, const char *wanted, guint first, const guint *bits,
                       guint width)
{
    g_autoptr(GString) name = g_string_new(wanted);
    while (g_hash_table_contains(table->taken, name->str))
        g_string_append_c(name, '_');
    Port *column = port_new(name->str, width > 1);
    g_ptr_array_add(table->added, column);
    for (guint i = 0; i < width; i++)
        g_array_append_val(column->bits, (guint){first + bits[i]});
    g_hash_table_add(table->taken, column->name);
    for (guint at = 0; (at = trace_next_column(table->trace, name->str, at)) != NO_COLUMN; at++)
        table->is_replaced[at] = true;
}

/* A bus is answered in the form in which it was given. */
static bool is_answered_as_number(const TraceTable *table, const Port *output)
{
    for (guint i = 0; output->is_bus && i < table->read->len; i++) {
        ReadColumn column = g_array_index(table->read, ReadColumn, i);
        if (column.signals[0] == table->proposals[port_bit(output, 0)])
            return column.is_bus;
    }
    return false;
}

static void add_columns(const TraceTable *table, const GPtrArray *signal_ports)
{
    const Aig *circuit = table->circuit;
    guint first_output = table->signals->len;
    g_autoptr(GPtrArray) outputs = group_outputs(circuit, true);
    for (guint p = 0; p < outputs->len; p++) {
        const Port *port = outputs->pdata[p];
        bool is_bus = is_answered_as_number(table, port);
        guint width = is_bus ? port->bits->len : 1;
        for (guint i = 0; i < port->bits->len; i += width) {
            const char *name =
                is_bus ? port->name : circuit->output_names->pdata[port_bit(port, i)];
            g_autofree char *numbered = g_strdup_printf("o%u", port_bit(port, i));
            add_column(table, name ? name : numbered, first_output, &port_bit(port, i), width);
        }
    }
    add_column(table, "deviation", first_output, &circuit->outputs->len, 1);
    /* A bus that was given bit by bit is also shown as a number. */
    for (guint p = 0; p < signal_ports->len; p++) {
        const Port *port = signal_ports->pdata[p];
        if (port->bits->len > 1 && !is_given_as_number(table, port))
            add_column(table, port->name, 0, &port_bit(port, 0), port->bits->len);
    }
    for (guint p = 0; p < outputs->len; p++) {
        const Port *port = outputs->pdata[p];
        if (port->bits->len > 1 && !is_answered_as_number(table, port))
            add_column(table, port->name, first_output, &port_bit(port, 0), port->bits->len);
    }
}

static bool take_step(const TraceTable *table, CircuitRun *run, guint step, bool *values)
{
    g_autofree bool *bits = g_new(bool, table->signals->len);
    for (guint c = 0; c < table->read->len; c++) {
        ReadColumn column = g_array_index(table->read, ReadColumn, c);
        if (column.is_bus ? !trace_bus_value(table->trace, step, column.place, bits, column.width,
                                             table->error)
                          : !trace_value(table->trace, step, column.place, bits, table->error))
            return false;
        for (guint i = 0; i < column.width; i++)
            values[column.signals[i]] = bits[i];
    }
    run_step(run, values);
    bool *outputs = values + table->signals->len;
    bool deviates = false;
    for (guint i = 0; i < table->circuit->outputs->len; i++) {
        outputs[i] = run->outputs[i];
        deviates |= table->proposals[i] != NO_SIGNAL && values[table->proposals[i]] != outputs[i];
    }
    outputs[table->circuit->outputs->len] = deviates;
    return true;
}

static void append_cell(GString *csv, const char *text)
{
    csv_append_cell(csv, text);
    g_string_append_c(csv, ',');
}

/* Without values, it is the header. */
static void append_row(GString *csv, const TraceTable *table, guint step, const bool *values)
{
    const Trace *trace = table->trace;
    for (guint i = 0; i < trace->column_count; i++)
        if (!table->is_replaced[i])
            append_cell(csv, values ? trace_text(trace, step, i) : trace_column_name(trace, i));
    for (guint i = 0; i < table->added->len; i++) {
        const Port *column = table->added->pdata[i];
        g_autofree char *number = values ? bits_as_number(values, column->bits) : NULL;
        append_cell(csv, values ? number : column->name);
    }
    csv->str[csv->len - 1] = '\n';
}

static char *run_all_steps(const TraceTable *table)
{
    g_autoptr(GString) csv = g_string_new(NULL);
    g_autoptr(CircuitRun) run = run_new(table->circuit);
    g_autofree bool *values = g_new0(bool, table->signals->len + table->circuit->outputs->len + 1);
    append_row(csv, table, 0, NULL);
    for (guint step = 0; step < table->trace->step_count; step++) {
        if (!take_step(table, run, step, values))
            return NULL;
        append_row(csv, table, step, values);
    }
    return g_string_free(g_steal_pointer(&csv), FALSE);
}

char *simulate_trace(const Aig *circuit, const Trace *trace, GError **error)
{
    g_autoptr(GPtrArray) signals = g_ptr_array_new_with_free_func(g_free);
    g_autofree guint *proposals = g_new0(guint, circuit->outputs->len + 1);
    g_autoptr(GArray) read = g_array_new(FALSE, FALSE, sizeof(ReadColumn));
    g_autoptr(GPtrArray) added = g_ptr_array_new_with_free_func(port_free);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree bool *is_replaced = g_new0(bool, trace->column_count);
    TraceTable table = {circuit, trace, signals, proposals, read, added, taken, is_replaced, error};
    if (!list_signals(&table))
        return NULL;
    g_autoptr(GPtrArray) ports = group_ports(signals, true);
    for (guint p = 0; p < ports->len; p++)
        if (!find_columns(&table, ports->pdata[p]))
            return NULL;
    add_columns(&table, ports);
    return run_all_steps(&table);
}
