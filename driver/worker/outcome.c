#include "worker/outcome.h"

#include "support/columns.h"

static void clear_file(void *element)
{
    CircuitFile *file = element;
    g_free(file->extension);
    g_bytes_unref(file->bytes);
}

static Outcome *outcome_of(GStrv cells, const char *explanation, const char *warnings)
{
    Outcome *outcome = g_new(Outcome, 1);
    *outcome = (Outcome){cells, g_strdup(explanation ? explanation : ""), g_string_new(warnings),
                         g_array_new(FALSE, FALSE, sizeof(CircuitFile))};
    g_array_set_clear_func(outcome->files, clear_file);
    return outcome;
}

Outcome *outcome_new(const ShieldsynthResult *result)
{
    GStrv cells = g_new0(char *, column_count() + 1);
    size_t count = 0;
    const ShieldsynthColumn *columns = shieldsynth_columns(&count);
    for (size_t i = 0; i < count; i++)
        cells[column_index(columns[i].name)] = shieldsynth_result_field(result, i);
    for (size_t i = 0; i < column_count(); i++)
        if (!cells[i])
            cells[i] = g_strdup("");
    bool is_fault = result->status == SHIELDSYNTH_ERROR || result->status == SHIELDSYNTH_WRONG;
    return outcome_of(cells, is_fault ? result->explanation : NULL, result->warnings);
}

void outcome_free(Outcome *outcome)
{
    g_strfreev(outcome->cells);
    g_free(outcome->explanation);
    g_string_free(outcome->warnings, TRUE);
    g_array_unref(outcome->files);
    g_free(outcome);
}

const char *outcome_get(const Outcome *outcome, const char *column)
{
    return outcome->cells[column_index(column)];
}

void outcome_set(Outcome *outcome, const char *column, const char *format, ...)
{
    char **cell = &outcome->cells[column_index(column)];
    g_free(*cell);
    va_list arguments;
    va_start(arguments, format);
    *cell = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

void outcome_add_file(Outcome *outcome, const char *extension, const void *bytes, size_t size)
{
    CircuitFile file = {g_strdup(extension), g_bytes_new(bytes, size)};
    g_array_append_val(outcome->files, file);
}

GVariant *outcome_to_value(const Outcome *outcome)
{
    GVariantBuilder files;
    g_variant_builder_init(&files, G_VARIANT_TYPE("a(say)"));
    for (guint i = 0; i < outcome->files->len; i++) {
        const CircuitFile *file = &g_array_index(outcome->files, CircuitFile, i);
        g_variant_builder_add(&files, "(s@ay)", file->extension,
                              g_variant_new_from_bytes(G_VARIANT_TYPE("ay"), file->bytes, TRUE));
    }
    return g_variant_new("(^as^ay^aya(say))", outcome->cells, outcome->explanation,
                         outcome->warnings->str, &files);
}

Outcome *outcome_from_value(GVariant *value)
{
    GStrv cells = NULL;
    const char *explanation = NULL;
    const char *warnings = NULL;
    g_autoptr(GVariantIter) files = NULL;
    g_variant_get(value, "(^as^&ay^&aya(say))", &cells, &explanation, &warnings, &files);
    Outcome *outcome = outcome_of(cells, explanation, warnings);
    const char *extension = NULL;
    GVariant *bytes = NULL;
    while (g_variant_iter_loop(files, "(&s@ay)", &extension, &bytes))
        outcome_add_file(outcome, extension, g_variant_get_data(bytes), g_variant_get_size(bytes));
    return outcome;
}
