#include "reports/html.h"

#include "reports/wording.h"

void html_put(GString *out, const char *text)
{
    g_autofree char *shown = visible_text(text);
    g_autofree char *escaped = g_markup_escape_text(shown, -1);
    g_string_append(out, escaped);
}

void html_element(GString *out, const char *tag, const char *attributes, const char *text)
{
    g_string_append_printf(out, "<%s%s>", tag, attributes);
    html_put(out, text);
    g_string_append_printf(out, "</%s>\n", tag);
}
