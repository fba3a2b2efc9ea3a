/* A typed Python module that needs the standard library alone. Signals' names are only ever
 * strings there, so none has to change. */
#include "writers/python.h"

#include "aig/copy.h"
#include "ports/buses.h"
#include "ports/wiring.h"
#include "writers/writers.h"

enum {
    LINE_WIDTH = 79
};

/* The order in which the module passes bits: by key, and in a bus from the least. */
typedef struct {
    GString *inputs, *outputs, *alarms; /* the lines of the three tables */
    guint *letter_places;               /* for each of the circuit's inputs */
    guint letter_size;
    GArray *results; /* Lit: for `outputs`, then for `alarms` */
} Tables;

static void tables_clear(Tables *tables)
{
    g_string_free(tables->inputs, TRUE);
    g_string_free(tables->outputs, TRUE);
    g_string_free(tables->alarms, TRUE);
    g_free(tables->letter_places);
    g_array_unref(tables->results);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tables, tables_clear)

/* In ASCII, since linters mistrust look-alikes and a comment may declare another encoding. */
static void append_entry(GString *table, const char *name, guint width)
{
    gsize start = table->len;
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_string_append(table, "    \"");
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (g_ascii_isprint(*at))
            g_string_append_printf(table, c == '"' || c == '\\' ? "\\%c" : "%c", *at);
        else
            g_string_append_printf(table, c > 0xFFFF ? "\\U%08x" : "\\u%04x", c);
    }
    g_string_append_printf(table, "\": %u,", width);
    g_string_append(table, table->len - start > LINE_WIDTH ? "  # noqa: E501\n" : "\n");
}

/* Lists the inputs that are proposals, or else the others. A bus with both kinds is split. */
static void list_signals(Tables *tables, const Aig *aig, const guint *corrections, bool proposals)
{
    g_autoptr(GPtrArray) ports = group_ports(aig->input_names, true);
    for (guint p = 0; p < ports->len; p++) {
        const Port *port = ports->pdata[p];
        g_autoptr(GArray) bits = g_array_new(FALSE, FALSE, sizeof(guint));
        for (guint i = 0; i < port->bits->len; i++)
            if ((corrections[port_bit(port, i)] != NO_PORT) == proposals)
                g_array_append_val(bits, port_bit(port, i));
        GString *table = proposals ? tables->outputs : tables->inputs;
        if (bits->len == port->bits->len)
            append_entry(table, port->name, bits->len);
        for (guint i = 0; i < bits->len; i++) {
            guint input = g_array_index(bits, guint, i);
            if (bits->len < port->bits->len)
                append_entry(table, aig->input_names->pdata[input], 1);
            tables->letter_places[input] = tables->letter_size++;
            if (proposals)
                g_array_append_val(tables->results, lit_at(aig->outputs, corrections[input]));
        }
    }
}

static char *fill_tables(Tables *tables, const Aig *aig)
{
    g_autoptr(GError) error = NULL;
    g_autofree guint *proposals = find_proposals(aig, &error);
    if (!proposals)
        return g_strdup(error->message);
    g_autofree guint *corrections = g_new(guint, aig->input_count + 1);
    for (guint i = 0; i < aig->input_count; i++) {
        if (!aig->input_names->pdata[i])
            return g_strdup_printf("the circuit's input %u has no name to be its key", i);
        corrections[i] = NO_PORT;
    }
    for (guint i = 0; i < aig->outputs->len; i++)
        if (proposals[i] != NO_PORT && corrections[proposals[i]] == NO_PORT)
            corrections[proposals[i]] = i;
    list_signals(tables, aig, corrections, false);
    list_signals(tables, aig, corrections, true);
    for (guint i = 0; i < aig->outputs->len; i++) {
        const char *name = aig->output_names->pdata[i];
        guint twin = 0;
        if (proposals[i] != NO_PORT)
            continue;
        if (g_ptr_array_find_with_equal_func(aig->input_names, name, g_str_equal, &twin) &&
            corrections[twin] != NO_PORT)
            return g_strdup_printf("an output and an alarm would both have the key '%s'", name);
        append_entry(tables->alarms, name, 1);
        g_array_append_val(tables->results, lit_at(aig->outputs, i));
    }
    return NULL;
}

static void append_node(GString *out, const char *before, Lit lit, const char *after)
{
    g_string_append(out, before);
    if (lit_node(lit) == 0)
        g_string_append(out, lit == LIT_TRUE ? "~0" : "0");
    else
        g_string_append_printf(out, "%sn%u", lit_is_negated(lit) ? "~" : "", lit_node(lit));
    g_string_append(out, after);
}

static void append_logic(GString *out, const Aig *aig, const Tables *tables)
{
    g_autofree guint *readers = aig_reader_counts(aig);
    for (guint i = 0; i < aig->input_count; i++)
        if (readers[lit_node(aig_input(aig, i))] > 0)
            g_string_append_printf(out, "    n%u = letter[%u]\n", lit_node(aig_input(aig, i)),
                                   tables->letter_places[i]);
    for (guint i = 0; i < aig->latches->len; i++)
        if (readers[lit_node(aig_latch(aig, i))] > 0)
            g_string_append_printf(out, "    n%u = state[%u]\n", lit_node(aig_latch(aig, i)), i);
    for (guint i = 0; i < aig->gates->len; i++) {
        Gate gate = g_array_index(aig->gates, Gate, i);
        append_node(out, "    ", aig_gate(aig, i), " = ");
        append_node(out, "", gate.right, " & ");
        append_node(out, "", gate.left, "\n");
    }
    g_string_append(out, "    return (\n        [\n");
    for (guint i = 0; i < tables->results->len; i++)
        append_node(out, "            ", lit_at(tables->results, i), ",\n");
    g_string_append(out, "        ],\n        [\n");
    for (guint i = 0; i < aig->latches->len; i++)
        append_node(out, "            ", aig_next(aig, i), ",\n");
    g_string_append(out, "        ],\n    )\n");
}

static void append_constants(GString *out, const Aig *aig, const Tables *tables)
{
    g_string_append_printf(out,
                           "# Each key, and its number of bits.\n"
                           "INPUTS: dict[str, int] = {\n%s}\nOUTPUTS: dict[str, int] = {\n%s}\n"
                           "ALARMS: dict[str, int] = {\n%s}\n\n_INITIAL: list[int] = [\n",
                           tables->inputs->str, tables->outputs->str, tables->alarms->str);
    for (guint i = 0; i < aig->latches->len; i++)
        append_node(out, "    ", g_array_index(aig->latches, Latch, i).initial, ",\n");
    g_string_append(out, "]\n");
}

void write_python(Writing *writing)
{
    g_autoptr(Aig) cone = writing->promise.isolate ? NULL : aig_swept(writing->aig);
    const Aig *aig = cone ? cone : writing->aig;
    g_auto(Tables) tables = {
        .inputs = g_string_new(NULL),
        .outputs = g_string_new(NULL),
        .alarms = g_string_new(NULL),
        .letter_places = g_new0(guint, aig->input_count),
        .results = lit_array_new(),
    };
    writing->refusal = fill_tables(&tables, aig);
    if (writing->refusal)
        return;
    g_string_append(writing->out, PYTHON_HEAD);
    append_constants(writing->out, aig, &tables);
    g_string_append(writing->out, PYTHON_CLASS);
    g_string_append(writing->out, has_mask(writing) ? PYTHON_ACTIONS : PYTHON_NO_MASK);
    if (has_mask(writing))
        g_string_append(writing->out, writing->promise.isolate ? PYTHON_LATCHED_MASK : PYTHON_MASK);
    g_string_append(writing->out, PYTHON_HELPERS);
    append_logic(writing->out, aig, &tables);
}
