#include "support/quantity.h"

#include <math.h>

#define KIB 1024.0
#define MOST_SECONDS 1e9
#define MOST_BYTES 1e18

typedef struct {
    const char *spellings; /* each between spaces */
    double factor;
} Unit;

static const Unit time_units[] = {
    {" us ", 1e-6},
    {" ms msec millisecond milliseconds ", 1e-3},
    {" s sec secs second seconds ", 1},
    {" m min mins minute minutes ", 60},
    {" h hr hrs hour hours ", 3600},
    {" d day days ", 86400},
    {NULL, 0},
};

static const Unit size_units[] = {
    {" b byte bytes ", 1},
    {" k ki kib ", KIB},
    {" m mi mib ", MEBIBYTE},
    {" g gi gib ", (KIB * MEBIBYTE)},
    {" t ti tib ", (MEBIBYTE * MEBIBYTE)},
    {" kb ", 1e3},
    {" mb ", 1e6},
    {" gb ", 1e9},
    {" tb ", 1e12},
    {NULL, 0},
};

static const char decimal_comma[] = "write a number with a decimal point and no comma, as in 1.5";

/* Word processors and spreadsheets put a no-break space between a number and its unit. */
static const char *skip_spaces(const char *text)
{
    while (g_unichar_isspace(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return text;
}

static bool read_number(const char **at, double *number)
{
    char *end = NULL;
    *number = g_ascii_strtod(*at, &end);
    size_t length = (size_t)(end - *at);
    bool is_decimal = length > 0 && strspn(*at, "0123456789.eE+-") >= length;
    *at = skip_spaces(end);
    return is_decimal && isfinite(*number);
}

bool parse_number(const char *text, double *number)
{
    text = skip_spaces(text);
    return read_number(&text, number) && !*text;
}

static bool read_amount(const char **at, const Unit *units, double *amount)
{
    if (!read_number(at, amount) || *amount < 0)
        return false;
    gssize length = 0;
    while (g_ascii_isalpha((*at)[length]))
        length++;
    g_autofree char *word = g_ascii_strdown(*at, length);
    g_autofree char *spelling = g_strconcat(" ", word, " ", NULL);
    *at = skip_spaces(*at + length);
    while (units->spellings && !strstr(units->spellings, spelling))
        units++;
    *amount *= units->factor;
    return units->spellings;
}

/* Hours, then perhaps minutes and seconds. Returns how many parts there are, or 0. */
static guint read_clock_time(const char *text, double *seconds)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", -1);
    guint count = g_strv_length(parts);
    *seconds = 0;
    for (guint i = 0; i < 3; i++) {
        double number = 0;
        if (i < count && (!parse_number(parts[i], &number) || number < 0))
            return 0;
        *seconds = *seconds * 60 + number;
    }
    return count <= 3 ? count : 0;
}

static bool read_sum_of_times(const char *text, double *seconds)
{
    *seconds = 0;
    for (const char *at = skip_spaces(text); *at;) {
        double part = 0;
        if (!read_amount(&at, time_units, &part))
            return false;
        *seconds += part;
    }
    return true;
}

const char *parse_seconds(const char *text, double *seconds)
{
    if (strchr(text, ','))
        return decimal_comma;
    size_t day_digits = strspn(text, "0123456789");
    if (day_digits > 0 && text[day_digits] == '-') {
        if (read_clock_time(text + day_digits + 1, seconds) == 0)
            return "expected days and hours as SLURM writes them, such as 1-12:00:00";
        *seconds += 86400 * g_ascii_strtod(text, NULL);
    } else if (strchr(text, ':')) {
        if (read_clock_time(text, seconds) != 3)
            return "this could be hours or minutes; write 1h30m, 1m30s or 01:30:00";
    } else if (!parse_number(text, seconds) && !read_sum_of_times(text, seconds)) {
        return "expected a time such as 60, 60s, 500ms, 1.5 min or 2h";
    }
    *seconds = round(*seconds * 1e9) / 1e9; /* so that 300ms is exactly 0.3 */
    return *seconds > 0 && *seconds <= MOST_SECONDS ? NULL
                                                    : "a time must be above 0 and below 30 years";
}

const char *parse_bytes(const char *text, double *bytes)
{
    if (strchr(text, ','))
        return decimal_comma;
    const char *at = skip_spaces(text);
    if (parse_number(text, bytes)) {
        if (*bytes < MEBIBYTE)
            return "a size needs a unit, as in 512MiB or 2GiB";
    } else if (!read_amount(&at, size_units, bytes) || *at) {
        return "expected a size such as 512MiB, 2G, 2 GiB or 4GB";
    }
    *bytes = round(*bytes);
    return *bytes > 0 && *bytes <= MOST_BYTES ? NULL
                                              : "a size must be above 0 and below 1,000,000 TB";
}
