#include "report.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static void append_lines(GString *out, const char *text)
{
    if (!text || !*text)
        return;
    g_string_append(out, text);
    if (!g_str_has_suffix(text, "\n"))
        g_string_append_c(out, '\n');
}

/* Adds a figure to a list, if it is known. */
static void list_figure(GString *list, long value, const char *noun, const char *plural_ending)
{
    if (value != SHIELDSYNTH_UNKNOWN)
        g_string_append_printf(list, "%s%ld %s%s", list->len ? ", " : "", value, noun,
                               value == 1 ? "" : plural_ending);
}

static void append_sizes(GString *out, const ShieldsynthResult *result)
{
    g_autoptr(GString) specification = g_string_new(NULL);
    list_figure(specification, result->inputs, "input", "s");
    list_figure(specification, result->outputs, "output", "s");
    list_figure(specification, result->states, "state", "s");
    list_figure(specification, result->winning_states, "winning state", "s");
    if (specification->len)
        g_string_append_printf(out, "specification: %s\n", specification->str);
    g_autoptr(GString) circuit = g_string_new(NULL);
    list_figure(circuit, result->latches, "latch", "es");
    list_figure(circuit, result->gates, "gate", "s");
    if (circuit->len)
        g_string_append_printf(out, "circuit: %s, depth %ld\n", circuit->str, result->depth);
}

/* Behind a design or a neighbour that reads the shield's outputs, such a path closes a loop. */
static void append_paths(GString *out, const ShieldsynthCircuit *circuit)
{
    enum {
        MOST_NAMED = 8
    };
    g_auto(GStrv) inputs = shieldsynth_circuit_same_step_inputs(circuit);
    guint count = g_strv_length(inputs);
    for (guint i = 0; i < MIN(count, MOST_NAMED); i++)
        g_string_append_printf(out, "%s%s", i ? ", " : "same step: ", inputs[i]);
    if (count > MOST_NAMED)
        g_string_append_printf(out, " and %u more", count - MOST_NAMED);
    if (count > 0)
        g_string_append_printf(out, " %s a corrected output, which --moore prevents\n",
                               count == 1 ? "reaches" : "reach");
}

char *result_for_people(const ShieldsynthResult *result)
{
    if (result->status == SHIELDSYNTH_ERROR)
        return g_strdup("");
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "status: %s\n", shieldsynth_status_name(result->status));
    if (result->k != SHIELDSYNTH_UNKNOWN)
        g_string_append_printf(out, "k: %ld\n", result->k);
    append_sizes(out, result);
    if (result->circuit)
        append_paths(out, result->circuit);
    if (result->verified != SHIELDSYNTH_UNKNOWN)
        g_string_append_printf(out, "verified: %s\n", result->verified ? "true" : "false");
    if (result->message || result->explanation)
        g_string_append_c(out, '\n');
    append_lines(out, result->message);
    append_lines(out, result->explanation);
    return g_string_free(out, FALSE);
}

static void append_json_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            g_string_append_c(out, '\\');
        if (g_ascii_iscntrl(*text))
            g_string_append_printf(out, "\\u%04x", (unsigned)*text);
        else
            g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

static void append_json_lines(GString *out, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(valid), "\n", -1);
    g_string_append_c(out, '[');
    for (char **line = lines; *line; line++) {
        g_string_append(out, line == lines ? "" : ", ");
        append_json_string(out, *line);
    }
    g_string_append_c(out, ']');
}

char *result_as_json(const ShieldsynthResult *result)
{
    GString *out = g_string_new("{");
    size_t count = 0;
    const ShieldsynthColumn *columns = shieldsynth_columns(&count);
    for (size_t i = 0; i < count; i++) {
        g_autofree char *field = shieldsynth_result_field(result, i);
        g_string_append_printf(out, "%s\"%s\": ", i ? ", " : "", columns[i].name);
        if (field && columns[i].is_text)
            append_json_string(out, field);
        else
            g_string_append(out, field ? field : "null");
    }
    append_json_lines(g_string_append(out, ", \"warnings\": "), result->warnings);
    return g_string_free(g_string_append(out, "}\n"), FALSE);
}

static void print_lines(const char *text)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    append_lines(lines, text);
    fputs(lines->str, stderr);
}

void print_diagnostics(const ShieldsynthResult *result, bool is_json)
{
    print_lines(result->warnings);
    bool is_error = result->status == SHIELDSYNTH_ERROR;
    if (is_error)
        fprintf(stderr, "%s%s\n", result->has_place ? "" : "shieldsynth: error: ", result->message);
    if (is_error || is_json)
        print_lines(result->explanation);
}

bool flush_output(void)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return true;
    fprintf(stderr, "shieldsynth: error: cannot write to standard output: %s\n", strerror(errno));
    return false;
}
