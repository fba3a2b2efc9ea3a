/* Tables as LaTeX floats that need booktabs and no other package, under any engine. */
#include "reports/tables/latex_text.h"
#include "reports/tables/table_parts.h"
#include "support/file_name.h"

#include <math.h>

/* Widths are in characters, of which a two-column page has about 60 to a column. A table that is a
 * little wider gets a smaller font; a larger one continues in other floats. */
enum {
    COLUMN_WIDTH = 68,
    PAGE_WIDTH = 136,
    ROWS_PER_FLOAT = 36,
    FLOATS_PER_PAGE_BREAK = 16, /* LaTeX holds only so many floats that wait for a page */
};

static const char PREAMBLE[] =
    "% Needs \\usepackage{booktabs}. A table that is too wide gets a smaller font.\n"
    "\\providecommand{\\shieldbenchfit}[1]{%\n"
    "  \\sbox0{\\small\\tabcolsep=4pt #1}%\n"
    "  \\ifdim\\wd0>\\linewidth \\sbox0{\\footnotesize\\tabcolsep=3pt #1}\\fi\n"
    "  \\ifdim\\wd0>\\linewidth \\sbox0{\\scriptsize\\tabcolsep=2pt #1}\\fi\n"
    "  \\ifdim\\wd0>\\linewidth \\ifdefined\\resizebox "
    "\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}%\n"
    "    \\else \\sbox0{\\tiny\\tabcolsep=2pt #1}\\fi\\fi\n"
    "  \\usebox0}\n";

static void put_heading(GString *out, const char *heading)
{
    if (g_regex_match_simple("\\A([A-Za-z]|\\|[A-Z]\\|)\\z", heading, 0, 0))
        g_string_append_printf(out, "$%s$", heading);
    else
        latex_put(out, heading);
}

static void start_cell(GString *out, guint column)
{
    g_string_append(out, column > 0 ? " & " : "    ");
}

static void write_group_headings(const Table *table, GString *out)
{
    g_autoptr(GString) rules = g_string_new(NULL);
    for (guint column = 0, span; column < table->columns->len; column += span) {
        span = table_span(table, column);
        start_cell(out, column);
        if (!table_column(table, column)->subheading)
            continue;
        g_string_append_printf(out, "\\multicolumn{%u}{c}{", span);
        put_heading(out, table_column(table, column)->heading);
        g_string_append_c(out, '}');
        g_string_append_printf(rules, "\\cmidrule(lr){%u-%u}", column + 1, column + span);
    }
    g_string_append_printf(out, " \\\\\n    %s\n", rules->str);
}

static void write_headings(const Table *table, GString *out)
{
    if (table_has_subheadings(table))
        write_group_headings(table, out);
    for (guint column = 0; column < table->columns->len; column++) {
        const TableColumn *head = table_column(table, column);
        start_cell(out, column);
        put_heading(out, head->subheading ? head->subheading : head->heading);
    }
    g_string_append(out, " \\\\\n");
}

static void write_caption(const Table *table, bool continues, GString *out)
{
    g_string_append(out, "  \\caption{");
    latex_put(out, table->title);
    if (continues) {
        g_string_append(out, ", continued.}\n");
        return;
    }
    g_string_append(out, ": ");
    latex_put(out, table->caption ? table->caption : "");
    for (guint i = 0; i < table->notes->len; i++) {
        g_string_append(out, "\n    ");
        latex_put(out, table->notes->pdata[i]);
    }
    g_string_append(out, "}\n");
}

static void write_label(const Table *table, GHashTable *taken, GString *out)
{
    g_autofree char *valid = g_utf8_make_valid(table->label ? table->label : table->title, -1);
    g_autofree char *ascii = g_str_to_ascii(valid, "C");
    g_autoptr(GRegex) gaps = g_regex_new("[^A-Za-z0-9]+", 0, 0, NULL);
    g_autofree char *words = g_regex_replace_literal(gaps, ascii, -1, 0, " ", 0, NULL);
    g_autofree char *plain = g_ascii_strdown(g_strdelimit(g_strstrip(words), " ", '-'), -1);
    g_autofree char *label = claim_file_name(taken, plain);
    g_string_append_printf(out, "  \\label{tab:%s}\n", label);
}

static void write_cell(const TableCell *cell, GString *out)
{
    g_string_append(out, cell->is_best ? "\\textbf{" : "");
    latex_put(out, cell->text);
    g_string_append(out, cell->is_best ? "}" : "");
}

static void write_row(const Table *table, guint row, const guint *fractions, GString *out)
{
    for (guint column = 0; column < table->columns->len; column++) {
        start_cell(out, column);
        write_cell(table_cell(table, row, column), out);
        g_autofree char *filler = table_filler(table, row, column, fractions[column]);
        if (filler)
            g_string_append_printf(out, "\\phantom{%s}", filler);
    }
    g_string_append(out, " \\\\\n");
}

static void write_tabular(const Table *table, GString *out)
{
    g_string_append(out, "  \\medskip\\centering\n  \\shieldbenchfit{\\begin{tabular}{");
    for (guint column = 0; column < table->columns->len; column++)
        g_string_append_c(out, table_column(table, column)->kind == TABLE_TEXT ? 'l' : 'r');
    g_string_append(out, "}\n    \\toprule\n");
    write_headings(table, out);
    g_string_append(out, "    \\midrule\n");
    g_autofree guint *fractions = table_longest_fractions(table);
    for (guint row = 0; row < table_rows(table); row++)
        write_row(table, row, fractions, out);
    g_string_append(out, "    \\bottomrule\n  \\end{tabular}}\n");
}

static void write_float(const Table *table, const Table *part, bool continues, GHashTable *labels,
                        GString *out)
{
    bool is_wide = table_width(part) > COLUMN_WIDTH;
    g_string_append(out, is_wide ? "\n\\begin{table*}[tp]\n" : "\n\\begin{table}[htbp]\n");
    write_caption(table, continues, out);
    if (!continues)
        write_label(table, labels, out);
    write_tabular(part, out);
    g_string_append(out, is_wide ? "\\end{table*}\n" : "\\end{table}\n");
}

void tables_write_latex(const GPtrArray *tables, GString *out)
{
    g_string_append(out, PREAMBLE);
    g_autoptr(GHashTable) labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0, floats = 0; i < tables->len; i++) {
        g_autoptr(GPtrArray) parts = table_parts(tables->pdata[i], PAGE_WIDTH, ROWS_PER_FLOAT);
        for (guint p = 0; p < parts->len; p++, floats++) {
            if (floats > 0 && floats % FLOATS_PER_PAGE_BREAK == 0)
                g_string_append(out, "\\clearpage\n");
            write_float(tables->pdata[i], parts->pdata[p], p > 0, labels, out);
        }
    }
}
