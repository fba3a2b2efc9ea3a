#include "plan/expectation.h"

#include "support/columns.h"
#include "support/failure.h"
#include "support/quantity.h"
#include "support/status.h"

/* Reads "12", "<12", "<= 12", "> 12" or ">= 12", and says whether `number` meets it. */
static bool read_bound(const char *choice, double number, bool *is_met)
{
    bool allows_less = choice[0] == '<';
    bool allows_more = choice[0] == '>';
    const char *rest = choice + (allows_less || allows_more);
    bool allows_equal = rest == choice || *rest == '=';
    double bound = 0;
    if (!parse_number(rest + (*rest == '='), &bound))
        return false;
    *is_met = number < bound ? allows_less : number > bound ? allows_more : allows_equal;
    return true;
}

static char *status_fault(const char *choice)
{
    if (status_from_name(choice) < STATUS_COUNT)
        return NULL;
    g_autofree char *suggestion = suggest_word(choice, status_names());
    return g_strdup_printf("unknown status '%s'; %s", choice, suggestion);
}

char *expectation_fault(const char *column, const char *choice)
{
    bool value = false;
    if (g_str_equal(column, "status"))
        return status_fault(choice);
    if (!*choice || !is_figure_column(column))
        return NULL;
    if (g_str_equal(column, "verified"))
        return shieldsynth_parse_switch(choice, &value)
                   ? NULL
                   : g_strdup_printf("verified is true or false, not '%s'", choice);
    if (read_bound(choice, 0, &value))
        return NULL;
    return g_strdup_printf("expected a number, or a bound such as \"<= 12\", not '%s'", choice);
}

static bool is_met(const char *column, const char *choice, const char *cell)
{
    bool is_text = column_index(column) < column_count() && !is_figure_column(column);
    if (!*choice || !*cell || is_text || g_str_equal(choice, cell))
        return g_str_equal(choice, cell);
    bool value = false;
    if (g_str_equal(column, "verified"))
        return shieldsynth_parse_switch(choice, &value) && value == g_str_equal(cell, "true");
    double number = 0;
    return parse_number(cell, &number) && read_bound(choice, number, &value) && value;
}

bool expectation_holds(const Expectation *expectation, const char *cell)
{
    for (const char *const *choice = expectation->choices; *choice; choice++)
        if (is_met(expectation->column, *choice, cell))
            return true;
    return false;
}
