#include "worker/outcome.h"

static void clear_file(void *element)
{
    JobFile *file = element;
    g_free(file->extension);
    g_bytes_unref(file->bytes);
}

static Outcome *outcome_of_row(Row *row)
{
    Outcome *outcome = g_new(Outcome, 1);
    *outcome = (Outcome){.row = row,
                         .explanation = g_string_new(NULL),
                         .warnings = g_string_new(NULL),
                         .files = g_array_new(FALSE, FALSE, sizeof(JobFile)),
                         .record = g_string_new(NULL)};
    g_array_set_clear_func(outcome->files, clear_file);
    return outcome;
}

Outcome *outcome_of_result(const ShieldsynthResult *result)
{
    size_t count = 0;
    const ShieldsynthColumn *columns = shieldsynth_columns(&count);
    g_autofree const char **names = g_new(const char *, count);
    g_auto(GStrv) cells = g_new0(char *, count + 1);
    for (size_t i = 0; i < count; i++) {
        char *cell = shieldsynth_result_field(result, i);
        names[i] = columns[i].name;
        cells[i] = cell ? cell : g_strdup("");
    }
    Outcome *outcome = outcome_of_row(row_new(names, (const char *const *)cells, count));
    bool is_fault = result->status == SHIELDSYNTH_ERROR || result->status == SHIELDSYNTH_WRONG;
    g_string_append(outcome->explanation,
                    is_fault && result->explanation ? result->explanation : "");
    g_string_append(outcome->warnings, result->warnings ? result->warnings : "");
    return outcome;
}

Outcome *outcome_new(Status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *message = g_utf8_make_valid(text, -1);
    return outcome_of_row(row_new((const char *[]){"status", "message"},
                                  (const char *[]){status_name(status), message}, 2));
}

void outcome_free(Outcome *outcome)
{
    g_free(outcome->row);
    g_string_free(outcome->explanation, TRUE);
    g_string_free(outcome->warnings, TRUE);
    g_array_unref(outcome->files);
    g_string_free(outcome->record, TRUE);
    g_free(outcome);
}

void outcome_add_file(Outcome *outcome, const char *extension, const void *bytes, size_t size)
{
    JobFile file = {g_strdup(extension), g_bytes_new(bytes, size)};
    g_array_append_val(outcome->files, file);
}

void outcome_add_message(Outcome *outcome, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *added = g_utf8_make_valid(text, -1);
    const char *before = row_get(outcome->row, "message");
    row_set(&outcome->row, "message", "%s%s%s", before, *before ? "; " : "", added);
}

void pack_outcome(GString *packed, const Outcome *outcome)
{
    pack_bytes(packed, outcome->row, row_size(outcome->row));
    pack_text(packed, outcome->explanation->str);
    pack_text(packed, outcome->warnings->str);
    pack_number(packed, outcome->interruption);
    pack_text(packed, outcome->record->str);
    pack_number(packed, outcome->files->len);
    for (guint i = 0; i < outcome->files->len; i++) {
        const JobFile *file = &g_array_index(outcome->files, JobFile, i);
        pack_text(packed, file->extension);
        pack_bytes(packed, g_bytes_get_data(file->bytes, NULL), g_bytes_get_size(file->bytes));
    }
}

Outcome *unpack_outcome(Unpacker *unpacker)
{
    size_t size = 0;
    const char *bytes = unpack_bytes(unpacker, &size);
    Outcome *outcome = outcome_of_row(g_memdup2(bytes, size));
    g_string_append(outcome->explanation, unpack_text(unpacker));
    g_string_append(outcome->warnings, unpack_text(unpacker));
    outcome->interruption = (Interruption)unpack_number(unpacker);
    g_string_append(outcome->record, unpack_text(unpacker));
    for (guint count = (guint)unpack_number(unpacker); count > 0; count--) {
        const char *extension = unpack_text(unpacker);
        bytes = unpack_bytes(unpacker, &size);
        outcome_add_file(outcome, extension, bytes, size);
    }
    return outcome;
}
