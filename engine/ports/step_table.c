#include "ports/step_table.h"

struct StepTable {
    GPtrArray *rows; /* GPtrArray of texts, which in a row that has ended has the note last */
    GArray *widths;  /* glong, in characters */
};

static void begin_row(StepTable *table)
{
    g_ptr_array_add(table->rows, g_ptr_array_new_with_free_func(g_free));
}

StepTable *step_table_new(void)
{
    StepTable *table = g_new(StepTable, 1);
    *table = (StepTable){g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                         g_array_new(FALSE, TRUE, sizeof(glong))};
    begin_row(table);
    return table;
}

void step_table_free(StepTable *table)
{
    g_ptr_array_unref(table->rows);
    g_array_unref(table->widths);
    g_free(table);
}

void step_table_add(StepTable *table, char *cell)
{
    GPtrArray *row = table->rows->pdata[table->rows->len - 1];
    g_array_set_size(table->widths, MAX(table->widths->len, row->len + 1));
    glong *width = &g_array_index(table->widths, glong, row->len);
    *width = MAX(*width, g_utf8_strlen(cell, -1));
    g_ptr_array_add(row, cell);
}

void step_table_end_row(StepTable *table, const char *note)
{
    g_ptr_array_add(table->rows->pdata[table->rows->len - 1], g_strdup(note ? note : ""));
    begin_row(table);
}

void step_table_print(const StepTable *table, const char *indent, GString *text)
{
    for (guint r = 0; r + 1 < table->rows->len; r++) {
        const GPtrArray *row = table->rows->pdata[r];
        for (guint i = 0; i + 1 < row->len; i++) {
            const char *cell = row->pdata[i];
            glong padding = g_array_index(table->widths, glong, i) - g_utf8_strlen(cell, -1);
            g_string_append_printf(text, "%s%*s%s", i ? "  " : indent, (int)padding, "", cell);
        }
        const char *note = row->pdata[row->len - 1];
        g_string_append_printf(text, "%s%s\n", *note ? "  " : "", note);
    }
}
