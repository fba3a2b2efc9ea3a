#include "support/row.h"

#include "support/columns.h"
#include "support/quantity.h"

#include <math.h>

struct Row {
    Status status;
    guint size;
    char texts[]; /* each ends in NUL: the usual cells, then names and cells in turn, then "" */
};

static const char *skip_texts(const char *text, size_t count)
{
    for (; count > 0; count--)
        text += strlen(text) + 1;
    return text;
}

static void append_text(GString *texts, const char *text)
{
    g_string_append_len(texts, text, (gssize)strlen(text) + 1);
}

static bool comes_again(const char *const *keys, size_t count, size_t index)
{
    for (size_t later = index + 1; later < count; later++)
        if (g_str_equal(keys[index], keys[later]))
            return true;
    return false;
}

static Status status_of_cell(const char *cell)
{
    Status status = status_from_name(cell);
    return status < STATUS_COUNT ? status : STATUS_ERROR;
}

Row *row_new(const char *const *keys, const char *const *values, size_t count)
{
    size_t usual = column_count();
    g_autofree const char **cells = g_new0(const char *, usual);
    g_autoptr(GString) extras = g_string_new(NULL);
    for (size_t i = 0; i < count; i++) {
        size_t column = column_index(keys[i]);
        if (column < usual) {
            cells[column] = values[i];
        } else if (*keys[i] && *values[i] && !comes_again(keys, count, i)) {
            append_text(extras, keys[i]);
            append_text(extras, values[i]);
        }
    }
    size_t size = sizeof(Row) + usual + extras->len + 1;
    for (size_t i = 0; i < usual; i++)
        size += cells[i] ? strlen(cells[i]) : 0;
    Row *row = g_malloc(size);
    char *end = row->texts;
    for (size_t i = 0; i < usual; i++)
        end = g_stpcpy(end, cells[i] ? cells[i] : "") + 1;
    memcpy(end, extras->str, extras->len + 1);
    row->status = status_of_cell(row_get(row, "status"));
    row->size = (guint)size;
    return row;
}

/* Puts `size` bytes in the place of those from `start` to `end`, which lie in the row. */
static void splice(Row **row, const char *start, const char *end, const char *bytes, size_t size)
{
    size_t before = (size_t)(start - (const char *)*row);
    size_t after = (*row)->size - (size_t)(end - (const char *)*row);
    char *block = g_malloc(before + size + after);
    memcpy(mempcpy(mempcpy(block, *row, before), bytes, size), end, after);
    g_free(*row);
    *row = (Row *)(void *)block;
    (*row)->size = (guint)(before + size + after);
}

static void set_extra(Row **row, const char *column, const char *value)
{
    const char *name = skip_texts((*row)->texts, column_count());
    while (*name && !g_str_equal(name, column))
        name = skip_texts(name, 2);
    g_autoptr(GString) pair = g_string_new(NULL);
    if (*column && *value) {
        append_text(pair, column);
        append_text(pair, value);
    }
    splice(row, name, *name ? skip_texts(name, 2) : name, pair->str, pair->len);
}

void row_set(Row **row, const char *column, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *value = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    size_t index = column_index(column);
    if (index == column_count()) {
        set_extra(row, column, value);
        return;
    }
    if (g_str_equal(column, "status"))
        (*row)->status = status_of_cell(value);
    const char *cell = skip_texts((*row)->texts, index);
    splice(row, cell, cell + strlen(cell), value, strlen(value));
}

const char *row_next_extra(const Row *row, const char *previous)
{
    const char *name = previous ? skip_texts(previous, 2) : skip_texts(row->texts, column_count());
    return *name ? name : NULL;
}

const char *row_get(const Row *row, const char *column)
{
    size_t index = column_index(column);
    if (index < column_count())
        return skip_texts(row->texts, index);
    for (const char *name = NULL; (name = row_next_extra(row, name));)
        if (g_str_equal(name, column))
            return skip_texts(name, 1);
    return "";
}

void row_cells(const Row *row, const char **cells)
{
    const char *cell = row->texts;
    for (size_t i = 0, count = column_count(); i < count; i++, cell = skip_texts(cell, 1))
        cells[i] = cell;
}

double row_number(const Row *row, const char *column)
{
    double number = 0;
    return parse_number(row_get(row, column), &number) ? number : NAN;
}

Status row_status(const Row *row)
{
    return row->status;
}

bool row_has_answer(const Row *row)
{
    if (row->status != STATUS_DONE)
        return is_answer(row->status);
    return !*row_get(row, NOTE_SILENT) || g_str_equal(row_get(row, "verified"), "true");
}

size_t row_size(const Row *row)
{
    return row->size;
}
