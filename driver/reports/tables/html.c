/* Tables as a part of the report's page, whose script sorts them by data-column and data-order, and
 * filters them by data-solvers. */
#include "reports/html.h"
#include "reports/tables/table.h"
#include "results/folder.h"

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

/* A relative URL, so that the page and the folder can be moved together. NULL unless the cell names
 * a log or a circuit that is there. */
static char *link_of(const TableCell *cell, const char *page_folder)
{
    if (!cell->file || !*cell->text ||
        !(is_name_within(cell->file, "logs") || is_name_within(cell->file, "shields")))
        return NULL;
    g_autofree char *joined = g_build_filename(cell->folder, cell->file, NULL);
    g_autofree char *target = g_canonicalize_filename(joined, NULL);
    if (!g_file_test(target, G_FILE_TEST_IS_REGULAR))
        return NULL;
    g_autofree char *start = g_canonicalize_filename(page_folder, NULL);
    g_autoptr(GString) above = g_string_new(g_str_equal(start, "/") ? "" : start);
    GString *url = g_string_new(NULL);
    while (!g_str_has_prefix(target, above->str) || target[above->len] != '/') {
        g_string_truncate(above, (gsize)(strrchr(above->str, '/') - above->str));
        g_string_append(url, "../");
    }
    g_string_append_uri_escaped(url, target + above->len + 1, "/", FALSE);
    return g_string_free(url, FALSE);
}

static void write_content(const TableCell *cell, const char *page_folder, GString *out)
{
    g_autofree char *link = link_of(cell, page_folder);
    if (link)
        g_string_append_printf(out, "<a href=\"%s\" title=\"%s\">", link,
                               is_name_within(cell->file, "logs") ? "its log" : "its circuit");
    g_string_append(out, cell->is_best ? "<strong>" : "");
    html_put(out, cell->text);
    g_string_append(out, cell->is_best ? "</strong>" : "");
    g_string_append(out, link ? "</a>" : "");
}

static void write_row(const Table *table, guint row, const guint *fractions,
                      const char *page_folder, GString *out)
{
    static const char *const starts[] = {[NO_INSTANCE] = "<tr>",
                                         [SOLVERS_AGREE] = "<tr data-solvers=\"agree\">",
                                         [SOLVERS_DISAGREE] = "<tr data-solvers=\"disagree\">"};
    g_string_append(out, starts[table_cell(table, row, 0)->agreement]);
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
        write_content(cell, page_folder, g_string_append_c(out, '>'));
        g_string_append(out, "</td>");
    }
    g_string_append(out, "</tr>\n");
}

static void write_table(const Table *table, const char *page_folder, GString *out)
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
        write_row(table, row, fractions, page_folder, out);
    g_string_append(
        out, "</tbody></table></div>\n<p class=\"shown note\" role=\"status\"></p>\n</section>\n");
}

void tables_write_html(const GPtrArray *tables, const char *page_folder, GString *out)
{
    for (guint i = 0; i < tables->len; i++)
        write_table(tables->pdata[i], page_folder, out);
    g_autoptr(GPtrArray) notes = tables_notes(tables);
    for (guint i = 0; i < notes->len; i++)
        html_element(out, "p", " class=\"note\"", notes->pdata[i]);
}
