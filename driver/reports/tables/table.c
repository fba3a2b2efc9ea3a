#include "reports/tables/table.h"

#include <math.h>
#include <string.h>

static void clear_column(gpointer data)
{
    TableColumn *column = data;
    g_free(column->heading);
    g_free(column->subheading);
}

static void clear_cell(gpointer data)
{
    g_free(((TableCell *)data)->text);
}

Table *table_new(const char *title)
{
    Table *table = g_new0(Table, 1);
    table->title = g_strdup(title);
    table->notes = g_ptr_array_new_with_free_func(g_free);
    table->columns = g_array_new(false, false, sizeof(TableColumn));
    table->cells = g_array_new(false, false, sizeof(TableCell));
    g_array_set_clear_func(table->columns, clear_column);
    g_array_set_clear_func(table->cells, clear_cell);
    return table;
}

void table_free(Table *table)
{
    g_free(table->title);
    g_free(table->label);
    g_free(table->caption);
    g_ptr_array_unref(table->notes);
    g_array_unref(table->columns);
    g_array_unref(table->cells);
    g_free(table);
}

GPtrArray *tables_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)table_free);
}

void tables_drop_empty(GPtrArray *tables)
{
    for (guint i = tables->len; i > 0; i--)
        if (table_rows(tables->pdata[i - 1]) == 0)
            g_ptr_array_remove_index(tables, i - 1);
}

void table_add_column(Table *table, const char *heading, const char *subheading,
                      TableColumnKind kind)
{
    TableColumn column = {g_strdup(heading), g_strdup(subheading), kind};
    g_array_append_val(table->columns, column);
}

void table_take_cell(Table *table, char *text, double order)
{
    TableCell cell = {.text = text ? text : g_strdup(""), .order = order};
    g_array_append_val(table->cells, cell);
}

TableCell *table_last_cell(const Table *table)
{
    return &g_array_index(table->cells, TableCell, table->cells->len - 1);
}

void table_take_note(Table *table, char *sentence)
{
    g_ptr_array_add(table->notes, sentence);
}

void table_add_text(Table *table, const char *text)
{
    table_take_cell(table, g_strdup(text), NAN);
}

void table_add_note(Table *table, const char *sentence)
{
    table_take_note(table, g_strdup(sentence));
}

static bool read_alike(const TableCell *a, const TableCell *b)
{
    size_t length = strcspn(a->text, DOUBT_MARK);
    return length == strcspn(b->text, DOUBT_MARK) && strncmp(a->text, b->text, length) == 0;
}

void table_mark_best(Table *table, guint first, guint stride, const double *scores, guint count)
{
    TableCell *cells = &g_array_index(table->cells, TableCell, first);
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        if (scores[i] < scores[best] || isnan(scores[best]))
            best = i;
    bool any_loses = false;
    for (size_t i = 0; i < count; i++) {
        TableCell *cell = &cells[i * stride];
        cell->is_best = isfinite(scores[i]) && read_alike(cell, &cells[best * stride]);
        any_loses |= !isnan(scores[i]) && !cell->is_best;
    }
    for (size_t i = 0; i < count; i++)
        cells[i * stride].is_best &= any_loses;
}

guint table_rows(const Table *table)
{
    return table->cells->len / table->columns->len;
}

const TableColumn *table_column(const Table *table, guint column)
{
    return &g_array_index(table->columns, TableColumn, column);
}

const TableCell *table_cell(const Table *table, guint row, guint column)
{
    return &g_array_index(table->cells, TableCell, row * table->columns->len + column);
}

bool table_has_subheadings(const Table *table)
{
    for (guint column = 0; column < table->columns->len; column++)
        if (table_column(table, column)->subheading)
            return true;
    return false;
}

static bool share_heading(const TableColumn *a, const TableColumn *b)
{
    return a->subheading && b->subheading && g_str_equal(a->heading, b->heading);
}

guint table_span(const Table *table, guint column)
{
    guint end = column + 1;
    while (end < table->columns->len &&
           share_heading(table_column(table, column), table_column(table, end)))
        end++;
    return end - column;
}

char *table_full_heading(const Table *table, guint column)
{
    const TableColumn *head = table_column(table, column);
    return head->subheading ? g_strdup_printf("%s (%s)", head->heading, head->subheading)
                            : g_strdup(head->heading);
}

guint table_fraction(const Table *table, guint row, guint column)
{
    const TableCell *cell = table_cell(table, row, column);
    const char *point = strpbrk(cell->text, "." DOUBT_MARK);
    bool is_number = table_column(table, column)->kind != TABLE_TEXT && !isnan(cell->order);
    return point && is_number ? (guint)strspn(point, ".0123456789" DOUBT_MARK) : 0;
}

guint *table_longest_fractions(const Table *table)
{
    guint *longest = g_new0(guint, table->columns->len);
    for (guint column = 0; column < table->columns->len; column++)
        for (guint row = 0; row < table_rows(table); row++)
            longest[column] = MAX(longest[column], table_fraction(table, row, column));
    return longest;
}

char *table_filler(const Table *table, guint row, guint column, guint longest)
{
    guint fraction = table_fraction(table, row, column);
    if (fraction == longest || !*table_cell(table, row, column)->text)
        return NULL;
    char *filler = g_strnfill(longest - fraction, '0');
    if (fraction == 0)
        filler[0] = '.';
    return filler;
}

GPtrArray *tables_notes(const GPtrArray *tables)
{
    GPtrArray *notes = g_ptr_array_new();
    for (guint i = 0; i < tables->len; i++) {
        const Table *table = tables->pdata[i];
        for (guint n = 0; n < table->notes->len; n++)
            if (!g_ptr_array_find_with_equal_func(notes, table->notes->pdata[n], g_str_equal, NULL))
                g_ptr_array_add(notes, table->notes->pdata[n]);
    }
    return notes;
}
