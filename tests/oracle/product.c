#include "product.h"

#include <string.h>

const char *product_tuning;

void set_setting(ShieldsynthRequest *request, const char *key, const char *value)
{
    char *error = NULL;
    if (!shieldsynth_request_set(request, key, value, &error))
        g_error("%s", error);
}

void set_number(ShieldsynthRequest *request, const char *key, guint value)
{
    g_autofree char *text = g_strdup_printf("%u", value);
    set_setting(request, key, text);
}

static void add_file(const char *name, const char *text, bool is_valid, void *request)
{
    shieldsynth_request_add_spec(request, is_valid ? SHIELDSYNTH_VALID : SHIELDSYNTH_CRITICAL, name,
                                 text, strlen(text));
}

static void fill_request(ShieldsynthRequest *request, const Problem *problem, Variations variations)
{
    for_each_text(problem, add_file, request);
    if (product_tuning)
        set_setting(request, "tune", product_tuning);
    set_setting(request, "second_violation", variations.restart ? "restart" : "failsafe");
    set_setting(request, "resume", variations.resume_all ? "all" : "successors");
}

ShieldsynthRequest *synthesis_request(const Problem *problem)
{
    ShieldsynthRequest *request = shieldsynth_request_new();
    fill_request(request, problem, problem->variations);
    set_setting(request, "verify", "true");
    return request;
}

ShieldsynthRequest *check_request(const Problem *problem, Contract contract)
{
    ShieldsynthRequest *request = shieldsynth_request_new_for_check();
    fill_request(request, problem, contract.variations);
    set_number(request, "k", contract.k);
    return request;
}

Circuit *from_product(const ShieldsynthCircuit *circuit)
{
    char *error = NULL;
    ShieldsynthFile *files = shieldsynth_circuit_write(circuit, "aag", "shield", &error);
    if (!files)
        g_error("%s", error);
    g_autofree char *text = g_strndup(files[0].bytes, files[0].size);
    shieldsynth_files_free(files);
    return circuit_parse(text);
}

ShieldsynthCircuit *to_product(const Circuit *circuit)
{
    char *error = NULL;
    g_autofree char *text = circuit_text(circuit);
    ShieldsynthCircuit *read = shieldsynth_circuit_read("shield.aag", text, strlen(text), &error);
    if (!read)
        g_error("%s", error);
    return read;
}

/* A value stands under the end of its signal's name. */
static gsize column_of(const char *header, const char *name)
{
    g_autofree char *padded_header = g_strconcat(header, " ", NULL);
    g_autofree char *padded_name = g_strconcat(" ", name, " ", NULL);
    const char *found = strstr(padded_header, padded_name);
    g_assert_nonnull(found);
    return (gsize)(found - padded_header) + strlen(name);
}

/* A bus is one number under its name, and here a single digit. */
static bool value_in_row(const char *header, const char *row, const char *name)
{
    const char *index = strchr(name, '[');
    g_autofree char *port = g_strndup(name, strcspn(name, "["));
    int number = g_ascii_digit_value(row[column_of(header, port)]);
    g_assert_cmpint(number, >=, 0);
    return ((guint)number >> (index ? (guint)g_ascii_digit_value(index[1]) : 0) & 1U) != 0;
}

GArray *letters_of_trace(const Problem *problem, const char *table)
{
    GArray *letters = g_array_new(FALSE, FALSE, sizeof(guint));
    g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
    for (char **line = lines + 1; *line && **line; line++) {
        guint letter = 0;
        for (guint signal = 0; signal < problem->inputs + problem->outputs; signal++)
            if (value_in_row(lines[0], *line, signal_name(problem, signal)))
                letter |= 1U << signal;
        g_array_append_val(letters, letter);
    }
    return letters;
}
