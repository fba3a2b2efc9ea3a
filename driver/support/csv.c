#include "support/csv.h"

#include <shieldsynth.h>

void csv_append_row(GString *out, const char *const *cells, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            g_string_append_c(out, ',');
        g_autofree char *cell = shieldsynth_csv_cell(cells[i] ? cells[i] : "");
        g_string_append(out, cell);
    }
    g_string_append(out, "\r\n");
}

const char *csv_unguarded(const char *cell)
{
    return shieldsynth_csv_cell_text(cell);
}
