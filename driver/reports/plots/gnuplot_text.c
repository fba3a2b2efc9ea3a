#include "reports/plots/gnuplot_text.h"

#include "reports/wording.h"

/* Cut in the middle, since names that belong together differ at either end. */
char *fitted_text(const char *text, glong longest)
{
    g_autofree char *shown = visible_text(text);
    glong length = g_utf8_strlen(shown, -1);
    glong width = display_width(shown);
    if (width <= longest)
        return g_steal_pointer(&shown);
    glong half = longest * length / width / 2;
    g_autofree char *start = g_utf8_substring(shown, 0, half - 1);
    return g_strconcat(start, "…", g_utf8_offset_to_pointer(shown, length - half), NULL);
}

void put_placeholder(GString *script, const char *text, GPtrArray *texts)
{
    gsize end = script->len + 1 + display_width(text);
    g_string_append_printf(script, "'~%u~", texts->len);
    while (script->len < end)
        g_string_append_c(script, '~');
    g_string_append_c(script, '\'');
    g_ptr_array_add(texts, g_strdup(text));
}

void put_literal(GString *script, const char *text, bool is_format)
{
    g_string_append_c(script, '"');
    for (; *text; text++) {
        /* A digit could be taken for more of the escape before it. */
        if (g_ascii_isalpha(*text))
            g_string_append_c(script, *text);
        else
            g_string_append_printf(script, "\\%03o", (unsigned char)*text);
        if (is_format && *text == '%')
            g_string_append_c(script, '%');
    }
    g_string_append_c(script, '"');
}
