/* Tables in GitHub's Markdown. */
#include "reports/tables/table.h"
#include "reports/wording.h"

#include <string.h>

/* No name starts a line, so only what is markup inside a line needs its backslash. */
static void put(GString *out, const char *text)
{
    g_autofree char *shown = visible_text(text);
    for (const char *at = shown; *at; at++) {
        /* Brackets alone are text; what follows them makes a link. */
        bool makes_link =
            (at > shown && at[-1] == ']' && strchr("([", *at)) || g_str_has_prefix(at, "://");
        if (makes_link || strchr("\\`*_<|&~$#@", *at))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
}

static void put_cell(GString *out, const char *text, bool is_bold)
{
    g_string_append(out, is_bold ? "| **" : "| ");
    put(out, text);
    g_string_append(out, is_bold ? "** " : " ");
}

static void write_table(const Table *table, GString *out)
{
    g_string_append(out, "### ");
    put(out, table->title);
    g_string_append(out, "\n\n");
    if (table->caption) {
        put(out, table->caption);
        g_string_append(out, "\n\n");
    }
    for (guint column = 0; column < table->columns->len; column++) {
        g_autofree char *heading = table_full_heading(table, column);
        put_cell(out, heading, false);
    }
    g_string_append(out, "|\n");
    for (guint column = 0; column < table->columns->len; column++)
        g_string_append(out, table_column(table, column)->kind == TABLE_TEXT ? "|:--" : "|--:");
    g_string_append(out, "|\n");
    for (guint row = 0; row < table_rows(table); row++) {
        for (guint column = 0; column < table->columns->len; column++) {
            const TableCell *cell = table_cell(table, row, column);
            put_cell(out, cell->text, cell->is_best);
        }
        g_string_append(out, "|\n");
    }
}

void tables_write_markdown(const GPtrArray *tables, GString *out)
{
    for (guint i = 0; i < tables->len; i++) {
        if (i > 0)
            g_string_append_c(out, '\n');
        write_table(tables->pdata[i], out);
    }
    g_autoptr(GPtrArray) notes = tables_notes(tables);
    if (notes->len > 0)
        g_string_append_c(out, '\n');
    for (guint i = 0; i < notes->len; i++) {
        put(out, notes->pdata[i]);
        g_string_append_c(out, '\n');
    }
}
