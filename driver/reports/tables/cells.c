#include "reports/tables/cells.h"

#include "reports/wording.h"
#include "support/quantity.h"

#include <math.h>

static bool is_time_out(const Record *record, Figure figure)
{
    return figure == FIGURE_SOLVE_S && record->status == SHIELDSYNTH_TIMEOUT;
}

char *figure_text(const Record *record, Figure figure)
{
    if (is_time_out(record, figure)) {
        g_autofree char *limit = exact(record->time_limit);
        return limit ? g_strconcat(">", limit, NULL) : g_strdup("timeout");
    }
    return (figure < FIGURE_SOLVE_S ? exact : rounded)(record->figures[figure]);
}

double figure_value(const Record *record, Figure figure)
{
    return is_time_out(record, figure) ? record->time_limit : record->figures[figure];
}

double written_value(const char *text)
{
    double number;
    bool is_number = text && parse_number(text + (*text == '>' || *text == '<'), &number);
    return is_number && fabs(number) < LARGEST_FIGURE ? number : NAN;
}

void cell_figure(Table *table, const Record *record, Figure figure)
{
    table_take_cell(table, figure_text(record, figure), figure_value(record, figure));
}

void cell_as_written(Table *table, const char *text)
{
    table_take_cell(table, g_strdup(text), written_value(text));
}

void cell_verified(Table *table, const Record *record)
{
    table_add_text(table, record->verified < 0 ? "" : record->verified ? "true" : "false");
}
