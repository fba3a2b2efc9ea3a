#include "reports/tables/table_parts.h"

#include "reports/wording.h"

enum {
    COLUMN_GAP = 2
};

static guint spaced_width(const char *text)
{
    return printed_width(text) + COLUMN_GAP;
}

/* Under a heading that is wider than its columns, the last one has the rest. */
static guint *column_widths(const Table *table)
{
    guint *widths = g_new0(guint, table->columns->len);
    g_autofree guint *fractions = table_longest_fractions(table);
    for (guint first = 0, span; first < table->columns->len; first += span) {
        span = table_span(table, first);
        guint total = 0;
        for (guint column = first; column < first + span; column++) {
            const char *subheading = table_column(table, column)->subheading;
            widths[column] = spaced_width(subheading ? subheading : "");
            for (guint row = 0; row < table_rows(table); row++) {
                guint filler = fractions[column] - table_fraction(table, row, column);
                guint width = spaced_width(table_cell(table, row, column)->text) + filler;
                widths[column] = MAX(widths[column], width);
            }
            total += widths[column];
        }
        guint heading = spaced_width(table_column(table, first)->heading);
        widths[first + span - 1] += MAX(heading, total) - total;
    }
    return widths;
}

static guint sum_of(const guint *widths, guint first, guint end)
{
    guint sum = 0;
    for (guint column = first; column < end; column++)
        sum += widths[column];
    return sum;
}

guint table_width(const Table *table)
{
    g_autofree guint *widths = column_widths(table);
    return sum_of(widths, 0, table->columns->len);
}

/* The column after the last that fits beside `first`. */
static guint band_end(const Table *table, const guint *widths, guint first, guint room)
{
    guint end = first;
    while (end < table->columns->len && sum_of(widths, first, end + table_span(table, end)) <= room)
        end += table_span(table, end);
    if (end > first)
        return end;
    while (end == first || sum_of(widths, first, end + 1) <= room)
        if (++end == table->columns->len)
            break;
    return end;
}

typedef struct {
    guint first;
    guint end;
} IndexRange;

static bool is_in_part(const Table *table, IndexRange columns, guint column)
{
    return column < table->key_columns || (column >= columns.first && column < columns.end);
}

static Table *part_of(const Table *table, IndexRange columns, IndexRange rows)
{
    Table *part = table_new(table->title);
    for (guint column = 0; column < table->columns->len; column++) {
        const TableColumn *head = table_column(table, column);
        if (is_in_part(table, columns, column))
            table_add_column(part, head->heading, head->subheading, head->kind);
    }
    for (guint row = rows.first; row < rows.end; row++)
        for (guint column = 0; column < table->columns->len; column++) {
            if (!is_in_part(table, columns, column))
                continue;
            TableCell cell = *table_cell(table, row, column);
            cell.text = g_strdup(cell.text);
            g_array_append_val(part->cells, cell);
        }
    return part;
}

GPtrArray *table_parts(const Table *table, guint most_width, guint most_rows)
{
    GPtrArray *parts = tables_new();
    g_autofree guint *widths = column_widths(table);
    guint room = most_width - MIN(sum_of(widths, 0, table->key_columns), most_width / 2);
    for (IndexRange columns = {0, table->key_columns}; columns.end < table->columns->len;) {
        columns = (IndexRange){columns.end, band_end(table, widths, columns.end, room)};
        for (guint row = 0; row < table_rows(table); row += most_rows) {
            IndexRange rows = {row, MIN(row + most_rows, table_rows(table))};
            g_ptr_array_add(parts, part_of(table, columns, rows));
        }
    }
    return parts;
}
