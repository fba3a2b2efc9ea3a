#include "readers/parameters.h"

#include <string.h>

#include "support/words.h"

enum {
    MOST_BITS = 1 << 16 /* the least that Verilog's standard lets a tool limit a number to */
};

/* In digits of base 2^32, the least significant first and without leading zeros. NULL if the text
 * has a wrong digit or none. It stops once the number has passed MOST_BITS. */
static GArray *number_of(const char *digits, guint base)
{
    g_autoptr(GArray) number = g_array_new(FALSE, FALSE, sizeof(guint32));
    for (const char *at = digits; *at && number->len <= MOST_BITS / 32; at++) {
        if (*at == '_' && at > digits)
            continue;
        guint64 carry = (guint)g_ascii_xdigit_value(*at);
        if (carry >= base)
            return NULL;
        for (guint i = 0; i < number->len; i++, carry >>= 32U) {
            carry += (guint64)g_array_index(number, guint32, i) * base;
            g_array_index(number, guint32, i) = (guint32)carry;
        }
        if (carry > 0)
            g_array_append_vals(number, &(guint32){(guint32)carry}, 1);
    }
    return *digits ? g_steal_pointer(&number) : NULL;
}

static guint bits_of(const GArray *number)
{
    return number->len == 0 ? 0
                            : 32 * (number->len - 1) +
                                  g_bit_storage(g_array_index(number, guint32, number->len - 1));
}

static guint base_of(char letter)
{
    static const guint bases[] = {2, 8, 10, 16};
    static const char letters[] = "bodh";
    return letter ? bases[strchr(letters, g_ascii_tolower(letter)) - letters] : 10;
}

/* The whole match, the width, the base and the digits; NULL if the text has another form. */
static GStrv parts_of(const char *text)
{
    g_autoptr(GRegex) form = g_regex_new("^\\+?(?:([1-9]\\d*)?'([bodh]))?(\\w+)$",
                                         G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(form, text, 0, &match) ? g_match_info_fetch_all(match) : NULL;
}

static guint64 width_of(char *const *parts)
{
    return *parts[1] ? g_ascii_strtoull(parts[1], NULL, 10) : MOST_BITS;
}

GArray *whole_number_bits(const char *text)
{
    g_auto(GStrv) parts = parts_of(text);
    g_autoptr(GArray) number = parts ? number_of(parts[3], base_of(*parts[2])) : NULL;
    if (!number || bits_of(number) > MIN(width_of(parts), MOST_BITS))
        return NULL;
    GArray *bits = g_array_new(FALSE, TRUE, sizeof(bool));
    for (guint i = 0; i < bits_of(number); i++)
        g_array_append_vals(bits, &(bool){g_array_index(number, guint32, i / 32) >> (i % 32) & 1U},
                            1);
    return bits;
}

bool parameter_parse(Parameter *parameter, const char *name, const char *text, char **error)
{
    g_autofree char *bare = g_strstrip(g_strdup(text));
    g_autofree char *shown = shortened(bare, strlen(bare));
    g_auto(GStrv) parts = parts_of(bare);
    g_autoptr(GArray) number = parts ? number_of(parts[3], base_of(*parts[2])) : NULL;
    if (!number) {
        *error = g_strdup_printf("the parameter '%s' must be a whole number from 0, in decimal or "
                                 "as in 64'hff00, not '%s'",
                                 name, shown);
        return false;
    }
    guint64 width = width_of(parts);
    if (width > MOST_BITS || bits_of(number) > width) {
        *error = g_strdup_printf("the value '%s' of the parameter '%s' has more than %u bits",
                                 shown, name, (guint)MIN(width, MOST_BITS));
        return false;
    }
    gint64 value = number->len == 0 ? 0 : g_array_index(number, guint32, 0);
    *parameter = (Parameter){.name = g_strdup(name),
                             .value = bits_of(number) < 32 ? value : TOO_LARGE_FOR_TLSF};
    /* A decimal number is signed, so a large one gets room for its sign. */
    parameter->literal = *parts[2] || bits_of(number) < 32
                             ? g_strdup(bare + (*bare == '+'))
                             : g_strdup_printf("%u'sd%s", bits_of(number) + 1, parts[3]);
    return true;
}

void parameter_clear(void *parameter)
{
    g_free(((Parameter *)parameter)->name);
    g_free(((Parameter *)parameter)->literal);
}
