#include "reports/wording.h"

#include "support/plain_text.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

enum {
    MOST_DECIMALS = 9
};

char *with_decimals(double value, int decimals)
{
    char format[16];
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(format, sizeof format, "%%.%df", CLAMP(decimals, 0, MOST_DECIMALS));
    return g_strdup(g_ascii_formatd(digits, sizeof digits, format, value));
}

char *with_digits(double value, int digits)
{
    if (isnan(value))
        return NULL;
    if (value == 0)
        return g_strdup("0");
    /* The exponent is taken after rounding, so that 0.0996 reads 0.10 and not 0.100. */
    char scientific[G_ASCII_DTOSTR_BUF_SIZE];
    char format[16];
    g_snprintf(format, sizeof format, "%%.%de", digits - 1);
    g_ascii_formatd(scientific, sizeof scientific, format, value);
    const char *exponent = strchr(scientific, 'e');
    return with_decimals(value,
                         exponent ? digits - 1 - (int)g_ascii_strtoll(exponent + 1, NULL, 10) : 0);
}

char *rounded(double value)
{
    return with_digits(value, 2);
}

char *exact(double value)
{
    if (isnan(value))
        return NULL;
    for (int decimals = 0;; decimals++) {
        char *text = with_decimals(value, decimals);
        if (decimals == MOST_DECIMALS || fabs(g_ascii_strtod(text, NULL) - value) < 1e-10)
            return text;
        g_free(text);
    }
}

char *counted(guint count, const char *noun)
{
    return g_strdup_printf("%u %s%s", count, noun, count == 1 ? "" : "s");
}

char *visible_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029)
            g_string_append_c(out, ' ');
        else if (is_steering(c) || c == 0xFFFE || c == 0xFFFF)
            g_string_append(out, "\uFFFD");
        else
            g_string_append_unichar(out, c);
    }
    return g_string_free(out, false);
}

guint display_width(const char *text)
{
    guint width = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (!g_unichar_iszerowidth(c))
            width += g_unichar_iswide(c) ? 2 : 1;
    }
    return width;
}

guint printed_width(const char *text)
{
    g_autofree char *shown = visible_text(text);
    return display_width(shown);
}
