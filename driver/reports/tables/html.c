/* Tables as a part of the report's page, whose script sorts them by data-column and data-order. */
#include "reports/html.h"
#include "reports/tables/table.h"

#include <math.h>

enum {
    MOST_ROWS = 5000 /* a browser takes minutes over many more */
};

static const char *const CLASSES[] = {
    [TABLE_TEXT] = " class=\"text\"",
    [TABLE_FIGURE] = "",
    [TABLE_REFERENCE] = " class=\"reference\"",
};

static void write_group_headings(const Table *table, GString *out)
{
    g_string_append(out, "<tr>");
    for (guint column = 0, span; column < table->columns->len; column += span) {
        span = table_span(table, column);
        const TableColumn *head = table_column(table, column);
        g_autofree char *attributes = g_strdup_printf(" class=\"group\" colspan=\"%u\"", span);
        if (head->subheading)
            html_element(out, "th", attributes, head->heading);
        else
            g_string_append(out, "<td></td>");
    }
    g_string_append(out, "</tr>\n");
}

static void write_headings(const Table *table, GString *out)
{
    if (table_has_subheadings(table))
        write_group_headings(table, out);
    g_string_append(out, "<tr>");
    for (guint column = 0; column < table->columns->len; column++) {
        const TableColumn *head = table_column(table, column);
        g_string_append_printf(out, "<th scope=\"col\"%s><button data-column=\"%u\">",
                               CLASSES[head->kind], column);
        html_put(out, head->subheading ? head->subheading : head->heading);
        g_string_append(out, "</button></th>");
    }
    g_string_append(out, "</tr>\n");
}

static void write_row(const Table *table, guint row, const guint *fractions, GString *out)
{
    g_string_append(out, "<tr>");
    for (guint column = 0; column < table->columns->len; column++) {
        const TableCell *cell = table_cell(table, row, column);
        char order[G_ASCII_DTOSTR_BUF_SIZE];
        g_string_append_printf(out, "<td%s", CLASSES[table_column(table, column)->kind]);
        if (!isnan(cell->order))
            g_string_append_printf(out, " data-order=\"%s\"",
                                   g_ascii_formatd(order, sizeof order, "%.12g", cell->order));
        g_autofree char *filler = table_filler(table, row, column, fractions[column]);
        if (filler)
            g_string_append_printf(out, " data-filler=\"%s\"", filler);
        g_string_append(out, cell->is_best ? "><strong>" : ">");
        html_put(out, cell->text);
        g_string_append(out, cell->is_best ? "</strong></td>" : "</td>");
    }
    g_string_append(out, "</tr>\n");
}

static void write_table(const Table *table, GString *out)
{
    g_string_append(out, "<section class=\"table\">\n");
    html_element(out, "h3", "", table->title);
    if (table->caption)
        html_element(out, "p", " class=\"caption\"", table->caption);
    if (table_rows(table) > MOST_ROWS)
        g_string_append_printf(out,
                               "<p class=\"alert\">These are the first %d of %u rows. The CSV "
                               "files have them all.</p>\n",
                               MOST_ROWS, table_rows(table));
    g_string_append(out, "<div class=\"scroller\" tabindex=\"0\"><table>\n<thead>");
    write_headings(table, out);
    g_string_append(out, "</thead>\n<tbody>\n");
    g_autofree guint *fractions = table_longest_fractions(table);
    for (guint row = 0; row < MIN(table_rows(table), MOST_ROWS); row++)
        write_row(table, row, fractions, out);
    g_string_append(out, "</tbody></table></div>\n</section>\n");
}

void tables_write_html(const GPtrArray *tables, GString *out)
{
    for (guint i = 0; i < tables->len; i++)
        write_table(tables->pdata[i], out);
    g_autoptr(GPtrArray) notes = tables_notes(tables);
    for (guint i = 0; i < notes->len; i++)
        html_element(out, "p", " class=\"note\"", notes->pdata[i]);
}
