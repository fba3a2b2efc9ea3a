/* Tables as CSV, which has no place for captions. */
#include "support/csv.h"
#include "reports/tables/table.h"

static void write_table(const Table *table, GString *out)
{
    guint width = table->columns->len;
    g_autofree const char **cells = g_new(const char *, width);
    for (guint column = 0; column < width; column++)
        cells[column] = table_column(table, column)->heading;
    csv_append_row(out, cells, width);
    for (guint row = 0; row < table_rows(table); row++) {
        for (guint column = 0; column < width; column++)
            cells[column] = table_cell(table, row, column)->text;
        csv_append_row(out, cells, width);
    }
}

void tables_write_csv(const GPtrArray *tables, GString *out)
{
    for (guint i = 0; i < tables->len; i++)
        write_table(tables->pdata[i], out);
}
