/* Tables as aligned text, with figures lined up at their decimal points. */
#include "reports/tables/table.h"
#include "reports/wording.h"

enum {
    PAGE_WIDTH = 100,
    GAP = 2,
    GROUP_GAP = 3
};

typedef struct {
    guint gap; /* before the column */
    guint width;
    guint fraction; /* the longest decimal point and decimals */
} ColumnWidth;

static void pad(GString *out, guint count, char filler)
{
    while (count-- > 0)
        g_string_append_c(out, filler);
}

static void end_line(GString *out)
{
    while (out->len > 0 && out->str[out->len - 1] == ' ')
        g_string_truncate(out, out->len - 1);
    g_string_append_c(out, '\n');
}

static char *cell_text(const Table *table, guint row, guint column)
{
    const TableCell *cell = table_cell(table, row, column);
    return g_strconcat(cell->is_best ? "*" : "", cell->text, NULL);
}

static const char *lowest_heading(const TableColumn *column)
{
    return column->subheading ? column->subheading : column->heading;
}

static ColumnWidth measure_column(const Table *table, guint column, guint fraction)
{
    guint whole = 0;
    for (guint row = 0; row < table_rows(table); row++) {
        g_autofree char *text = cell_text(table, row, column);
        whole = MAX(whole, printed_width(text) - table_fraction(table, row, column));
    }
    guint heading = printed_width(lowest_heading(table_column(table, column)));
    return (ColumnWidth){column > 0 ? GAP : 0, MAX(whole + fraction, heading), fraction};
}

static guint span_width(const ColumnWidth *first, guint span)
{
    guint width = first->width;
    for (guint i = 1; i < span; i++)
        width += first[i].gap + first[i].width;
    return width;
}

static ColumnWidth *measure(const Table *table)
{
    guint count = table->columns->len;
    g_autofree guint *fractions = table_longest_fractions(table);
    ColumnWidth *measures = g_new0(ColumnWidth, count);
    for (guint column = 0; column < count; column++)
        measures[column] = measure_column(table, column, fractions[column]);
    for (guint column = 0, span; column < count; column += span) {
        span = table_span(table, column);
        guint needed = printed_width(table_column(table, column)->heading);
        guint width = span_width(&measures[column], span);
        if (needed > width)
            measures[column].width += needed - width;
        if (column > 0 && span > 1)
            measures[column].gap = GROUP_GAP;
    }
    return measures;
}

static void put(GString *out, const char *text, guint before, guint after)
{
    g_autofree char *shown = visible_text(text);
    pad(out, before, ' ');
    g_string_append(out, shown);
    pad(out, after, ' ');
}

/* `inset` keeps a figure that far from the column's right edge. */
static void put_in_column(GString *out, const char *text, TableColumnKind kind, ColumnWidth measure,
                          guint inset)
{
    guint spare = measure.width - printed_width(text);
    guint after = kind == TABLE_TEXT ? spare : inset;
    put(out, text, measure.gap + spare - after, after);
}

static void write_group_headings(const Table *table, const ColumnWidth *measures, GString *out)
{
    for (guint column = 0, span; column < table->columns->len; column += span) {
        span = table_span(table, column);
        const TableColumn *head = table_column(table, column);
        const char *text = head->subheading ? head->heading : "";
        guint spare = span_width(&measures[column], span) - printed_width(text);
        put(out, text, measures[column].gap + spare - spare / 2, spare / 2);
    }
    end_line(out);
}

static void write_headings(const Table *table, const ColumnWidth *measures, GString *out)
{
    if (table_has_subheadings(table))
        write_group_headings(table, measures, out);
    for (guint column = 0; column < table->columns->len; column++) {
        const TableColumn *head = table_column(table, column);
        put_in_column(out, lowest_heading(head), head->kind, measures[column], 0);
    }
    end_line(out);
    for (guint column = 0, span; column < table->columns->len; column += span) {
        span = table_span(table, column);
        pad(out, measures[column].gap, ' ');
        pad(out, span_width(&measures[column], span), '-');
    }
    end_line(out);
}

static void write_paragraph(const char *text, GString *out)
{
    g_autofree char *shown = visible_text(text);
    g_auto(GStrv) words = g_strsplit(shown, " ", -1);
    guint used = 0;
    for (char **word = words; *word; word++) {
        guint width = display_width(*word);
        if (used > 0 && used + 1 + width > PAGE_WIDTH) {
            end_line(out);
            used = 0;
        }
        put(out, *word, used > 0, 0);
        used += (used > 0) + width;
    }
    end_line(out);
}

static void write_table(const Table *table, GString *out)
{
    g_autofree char *title = g_strjoin(": ", table->title, table->caption, NULL);
    write_paragraph(title, out);
    end_line(out);
    g_autofree ColumnWidth *measures = measure(table);
    write_headings(table, measures, out);
    for (guint row = 0; row < table_rows(table); row++) {
        for (guint column = 0; column < table->columns->len; column++) {
            g_autofree char *text = cell_text(table, row, column);
            put_in_column(out, text, table_column(table, column)->kind, measures[column],
                          measures[column].fraction - table_fraction(table, row, column));
        }
        end_line(out);
    }
}

void tables_write_text(const GPtrArray *tables, GString *out)
{
    for (guint i = 0; i < tables->len; i++) {
        if (i > 0)
            end_line(out);
        write_table(tables->pdata[i], out);
    }
    g_autoptr(GPtrArray) notes = tables_notes(tables);
    if (notes->len > 0)
        end_line(out);
    for (guint i = 0; i < notes->len; i++)
        write_paragraph(notes->pdata[i], out);
}
