/* Tables as LaTeX floats that need booktabs and no other package, under any engine. */
#include "reports/tables/table.h"
#include "reports/wording.h"

#include <string.h>

/* A float cannot break across pages, so a longer table continues in another. */
enum {
    ROWS_PER_FLOAT = 36
};

static const char *const ASCII_ESCAPES[128] = {
    ['#'] = "\\#",
    ['$'] = "\\$",
    ['%'] = "\\%",
    ['&'] = "\\&",
    ['_'] = "\\_",
    ['{'] = "\\{",
    ['}'] = "\\}",
    ['\\'] = "\\textbackslash{}",
    ['^'] = "\\textasciicircum{}",
    ['~'] = "\\textasciitilde{}",
    ['<'] = "$<$",
    ['>'] = "$>$",
    ['|'] = "$|$",
    ['"'] = "\\texttt{\\char34}",
    ['`'] = "\\textasciigrave{}",
    /* At the start of a row, these would be arguments of the \\ before them. */
    ['['] = "{[}",
    ['*'] = "{*}",
};

/* Whether pdfLaTeX's default fonts have this letter. */
static bool is_common_letter(gunichar c)
{
    static const char accents[] =
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
    gunichar base;
    gunichar accent;
    if (c >= 0x180)
        return false;
    if (g_unichar_decompose(c, &base, &accent))
        return g_utf8_strchr(accents, -1, accent);
    return g_utf8_strchr("ßæÆøØłŁœŒ", -1, c);
}

static void put_character(GString *out, gunichar c)
{
    if (c < G_N_ELEMENTS(ASCII_ESCAPES) && ASCII_ESCAPES[c]) {
        g_string_append(out, ASCII_ESCAPES[c]);
    } else if (c < G_N_ELEMENTS(ASCII_ESCAPES) || is_common_letter(c)) {
        g_string_append_unichar(out, c);
    } else {
        /* pdfLaTeX would stop here, so it gets the code point and Unicode engines the character. */
        g_string_append(out, "{\\ifdefined\\Umathchar ");
        g_string_append_unichar(out, c);
        g_string_append_printf(out, "\\else[U+%04X]\\fi}", c);
    }
}

static void put(GString *out, const char *text)
{
    g_autofree char *shown = visible_text(text);
    g_autofree char *composed = g_utf8_normalize(shown, -1, G_NORMALIZE_NFC);
    for (const char *at = composed; *at; at = g_utf8_next_char(at)) {
        put_character(out, g_utf8_get_char(at));
        bool starts_ligature = strchr("-',", at[0]) && at[1] == at[0];
        if (starts_ligature)
            g_string_append(out, "{}");
    }
}

static void put_heading(GString *out, const char *heading)
{
    if (g_regex_match_simple("\\A([A-Za-z]|\\|[A-Z]\\|)\\z", heading, 0, 0))
        g_string_append_printf(out, "$%s$", heading);
    else
        put(out, heading);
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
    put(out, table->title);
    if (continues) {
        g_string_append(out, ", continued.}\n");
        return;
    }
    g_string_append(out, ": ");
    put(out, table->caption ? table->caption : "");
    for (guint i = 0; i < table->notes->len; i++) {
        g_string_append(out, "\n    ");
        put(out, table->notes->pdata[i]);
    }
    g_string_append(out, "}\n");
}

static void write_row(const Table *table, guint row, const guint *fractions, GString *out)
{
    for (guint column = 0; column < table->columns->len; column++) {
        start_cell(out, column);
        put(out, table_cell(table, row, column)->text);
        g_autofree char *filler = table_filler(table, row, column, fractions[column]);
        if (filler)
            g_string_append_printf(out, "\\phantom{%s}", filler);
    }
    g_string_append(out, " \\\\\n");
}

static void write_float(const Table *table, guint first, const guint *fractions, GString *out)
{
    g_string_append(out, "\n\\begin{table}[htbp]\n");
    write_caption(table, first > 0, out);
    g_string_append(out, "  \\medskip\\centering\\small\\setlength{\\tabcolsep}{4pt}\n"
                         "  \\begin{tabular}{");
    for (guint column = 0; column < table->columns->len; column++)
        g_string_append_c(out, table_column(table, column)->kind == TABLE_TEXT ? 'l' : 'r');
    g_string_append(out, "}\n    \\toprule\n");
    write_headings(table, out);
    g_string_append(out, "    \\midrule\n");
    for (guint row = first; row < MIN(table_rows(table), first + ROWS_PER_FLOAT); row++)
        write_row(table, row, fractions, out);
    g_string_append(out, "    \\bottomrule\n  \\end{tabular}\n\\end{table}\n");
}

void tables_write_latex(const GPtrArray *tables, GString *out)
{
    g_string_append(out, "% Needs \\usepackage{booktabs}.\n");
    for (guint i = 0; i < tables->len; i++) {
        g_autofree guint *fractions = table_longest_fractions(tables->pdata[i]);
        for (guint first = 0; first < table_rows(tables->pdata[i]); first += ROWS_PER_FLOAT) {
            /* LaTeX holds only so many floats that wait for a page. */
            if (first > 0)
                g_string_append(out, "\\clearpage\n");
            write_float(tables->pdata[i], first, fractions, out);
        }
    }
}
