#include "results/row.h"

#include "support/columns.h"
#include "support/quantity.h"

#include <math.h>

struct Row {
    ShieldsynthStatus status;
    char cells[]; /* one after the other, each ending in NUL */
};

static ShieldsynthStatus status_named(const char *name)
{
    for (ShieldsynthStatus status = 0; status <= SHIELDSYNTH_WRONG; status++)
        if (g_str_equal(name, shieldsynth_status_name(status)))
            return status;
    return SHIELDSYNTH_ERROR;
}

Row *row_new(const char *const *cells)
{
    size_t count = column_count();
    size_t size = sizeof(Row);
    for (size_t i = 0; i < count; i++)
        size += strlen(cells[i]) + 1;
    Row *row = g_malloc(size);
    row->status = status_named(cells[column_index("status")]);
    char *end = row->cells;
    for (size_t i = 0; i < count; i++)
        end = g_stpcpy(end, cells[i]) + 1;
    return row;
}

void row_cells(const Row *row, const char **cells)
{
    const char *cell = row->cells;
    for (size_t i = 0, count = column_count(); i < count; i++, cell += strlen(cell) + 1)
        cells[i] = cell;
}

const char *row_get(const Row *row, const char *column)
{
    const char *cell = row->cells;
    for (size_t before = column_index(column); before > 0; before--)
        cell += strlen(cell) + 1;
    return cell;
}

double row_number(const Row *row, const char *column)
{
    double number = 0;
    return parse_number(row_get(row, column), &number) ? number : NAN;
}

ShieldsynthStatus row_status(const Row *row)
{
    return row->status;
}
