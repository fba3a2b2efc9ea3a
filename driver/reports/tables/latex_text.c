#include "reports/tables/latex_text.h"

#include "reports/wording.h"

#include <stdbool.h>
#include <string.h>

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

void latex_put(GString *out, const char *text)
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
