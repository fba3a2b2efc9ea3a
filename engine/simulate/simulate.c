#include "simulate/simulate.h"

#include <string.h>

#include "ports/names.h"
#include "ports/netlist.h"

#define NO_COLUMN G_MAXUINT

typedef struct {
    const Aig *circuit;
    const Trace *trace;
    guint *input_columns;
    guint *design_columns; /* for each output, the column of the signal that it stands for */
    GPtrArray *added;      /* the names of the new columns */
    bool *is_replaced;     /* for each column */
} Simulation;

static void simulation_clear(Simulation *simulation)
{
    g_free(simulation->input_columns);
    g_free(simulation->design_columns);
    g_ptr_array_unref(simulation->added);
    g_free(simulation->is_replaced);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Simulation, simulation_clear)

static guint optional_column(const Trace *trace, const char *name)
{
    guint column = 0;
    return trace_find_column(trace, name, &column, NULL) ? column : NO_COLUMN;
}

static bool find_input_columns(Simulation *simulation, GError **error)
{
    for (guint i = 0; i < simulation->circuit->input_count; i++) {
        const char *name = simulation->circuit->input_names->pdata[i];
        guint *column = &simulation->input_columns[i];
        if (!name) {
            g_set_error(error, INPUT_ERROR, 0,
                        "the circuit's input %u has no name, so no column of the trace is its own",
                        i);
            return false;
        }
        if (is_clock_or_reset(name))
            *column = optional_column(simulation->trace, name);
        else if (!trace_find_column(simulation->trace, name, column, error))
            return false;
    }
    return true;
}

static bool find_design_columns(Simulation *simulation, GError **error)
{
    for (guint i = 0; i < simulation->circuit->outputs->len; i++) {
        const char *name = simulation->circuit->output_names->pdata[i];
        g_autofree char *signal = shielded_signal(name);
        guint *column = &simulation->design_columns[i];
        *column = NO_COLUMN;
        if (signal && !trace_find_column(simulation->trace, signal, column, error))
            return false;
    }
    return true;
}

/* A name that is taken gets underscores. */
static void add_column(Simulation *simulation, GHashTable *taken, const char *wanted)
{
    GString *name = g_string_new(wanted);
    while (g_hash_table_contains(taken, name->str))
        g_string_append_c(name, '_');
    g_hash_table_add(taken, name->str);
    guint earlier = optional_column(simulation->trace, name->str);
    if (earlier != NO_COLUMN)
        simulation->is_replaced[earlier] = true;
    g_ptr_array_add(simulation->added, g_string_free(name, FALSE));
}

static void name_new_columns(Simulation *simulation)
{
    const Aig *circuit = simulation->circuit;
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < circuit->input_count; i++)
        g_hash_table_add(taken, circuit->input_names->pdata[i]);
    for (guint i = 0; i < circuit->outputs->len; i++) {
        const char *name = circuit->output_names->pdata[i];
        g_autofree char *numbered = g_strdup_printf("o%u", i);
        add_column(simulation, taken, name ? name : numbered);
    }
    add_column(simulation, taken, "deviation");
}

static bool looks_like_formula(const char *text)
{
    if (text[0] == '\0' || !strchr("=+-@\t\r", text[0]))
        return false;
    char *end = NULL;
    g_ascii_strtod(text, &end);
    return *end != '\0' || !(g_ascii_isdigit(text[1]) || text[1] == '.');
}

/* With the comma that follows it. */
static void append_cell(GString *csv, const char *text)
{
    bool is_quoted = strpbrk(text, ",\"\r\n") || text[0] == ' ' || g_str_has_suffix(text, " ");
    if (is_quoted)
        g_string_append_c(csv, '"');
    if (looks_like_formula(text))
        g_string_append_c(csv, '\'');
    for (const char *at = text; *at; at++) {
        if (*at == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *at);
    }
    g_string_append(csv, is_quoted ? "\"," : ",");
}

static void end_row(GString *csv)
{
    csv->str[csv->len - 1] = '\n';
}

static void append_header(GString *csv, const Simulation *simulation)
{
    for (guint column = 0; column < simulation->trace->column_count; column++)
        if (!simulation->is_replaced[column])
            append_cell(csv, trace_column_name(simulation->trace, column));
    for (guint i = 0; i < simulation->added->len; i++)
        append_cell(csv, simulation->added->pdata[i]);
    end_row(csv);
}

/* Leaves a value without a column as it is. */
static bool read_value(const Trace *trace, guint step, guint column, bool *value, GError **error)
{
    return column == NO_COLUMN || trace_value(trace, step, column, value, error);
}

static bool append_step(GString *csv, const Simulation *simulation, Run *run, guint step,
                        GError **error)
{
    const Trace *trace = simulation->trace;
    g_autofree bool *inputs = g_new0(bool, simulation->circuit->input_count);
    for (guint i = 0; i < simulation->circuit->input_count; i++)
        if (!read_value(trace, step, simulation->input_columns[i], &inputs[i], error))
            return false;
    run_step(run, inputs);

    for (guint column = 0; column < trace->column_count; column++)
        if (!simulation->is_replaced[column])
            append_cell(csv, trace_text(trace, step, column));
    bool deviates = false;
    for (guint i = 0; i < simulation->circuit->outputs->len; i++) {
        bool design = run->outputs[i];
        if (!read_value(trace, step, simulation->design_columns[i], &design, error))
            return false;
        deviates |= design != run->outputs[i];
        append_cell(csv, run->outputs[i] ? "1" : "0");
    }
    append_cell(csv, deviates ? "1" : "0");
    end_row(csv);
    return true;
}

char *simulate_trace(const Aig *circuit, const Trace *trace, GError **error)
{
    g_auto(Simulation) simulation = {
        .circuit = circuit,
        .trace = trace,
        .input_columns = g_new(guint, circuit->input_count),
        .design_columns = g_new(guint, circuit->outputs->len),
        .added = g_ptr_array_new_with_free_func(g_free),
        .is_replaced = g_new0(bool, trace->column_count),
    };
    if (!find_input_columns(&simulation, error) || !find_design_columns(&simulation, error))
        return NULL;
    name_new_columns(&simulation);

    g_autoptr(GString) csv = g_string_new(NULL);
    g_autoptr(Run) run = run_new(circuit);
    append_header(csv, &simulation);
    for (guint step = 0; step < trace->step_count; step++)
        if (!append_step(csv, &simulation, run, step, error))
            return NULL;
    return g_string_free(g_steal_pointer(&csv), FALSE);
}
