#include "ports/step_table.h"

/* The last text before each NULL is a note. */
void step_table_end_row(GPtrArray *table, const char *note)
{
    g_ptr_array_add(table, g_strdup(note ? note : ""));
    g_ptr_array_add(table, NULL);
}

void step_table_print(const GPtrArray *table, const char *indent, GString *text)
{
    char **first = (char **)table->pdata;
    g_autofree glong *widths = g_new0(glong, g_strv_length(first));
    for (char **row = first; row < first + table->len; row += g_strv_length(row) + 1)
        for (guint i = 0; row[i + 1]; i++)
            widths[i] = MAX(widths[i], g_utf8_strlen(row[i], -1));
    for (char **row = first; row < first + table->len; row += g_strv_length(row) + 1) {
        guint i = 0;
        for (; row[i + 1]; i++) {
            glong padding = widths[i] - g_utf8_strlen(row[i], -1);
            g_string_append_printf(text, "%s%*s%s", i ? "  " : indent, (int)padding, "", row[i]);
        }
        g_string_append_printf(text, "%s%s\n", *row[i] ? "  " : "", row[i]);
    }
}
