#include "results/record.h"

enum {
    CHECKSUM_DIGITS = 12
};

static char *checksum_of(const char *text, size_t size)
{
    char *checksum = g_compute_checksum_for_data(G_CHECKSUM_MD5, (const guchar *)text, size);
    checksum[CHECKSUM_DIGITS] = '\0';
    return checksum;
}

GStrv record_parse(const char *line, size_t size)
{
    if (size <= CHECKSUM_DIGITS)
        return NULL;
    const char *body = line + CHECKSUM_DIGITS + 1;
    g_autofree char *checksum = checksum_of(body, size - CHECKSUM_DIGITS - 1);
    if (!g_str_has_prefix(line, checksum))
        return NULL;
    g_auto(GStrv) record = g_strsplit(body, "\t", -1);
    for (char **field = record; *field; field++)
        if (strchr(*field, '\\')) {
            g_autofree char *escaped = *field;
            *field = g_strcompress(escaped);
        }
    return g_strv_length(record) % 2 == 1 ? g_steal_pointer(&record) : NULL;
}

const char *record_get(char **record, const char *key)
{
    for (char **pair = record + 1; *pair; pair += 2)
        if (g_str_equal(pair[0], key))
            return pair[1];
    return "";
}

double record_number(char **record, const char *key)
{
    return g_ascii_strtod(record_get(record, key), NULL);
}

GString *record_new(const char *kind)
{
    return g_string_new(kind);
}

static void add_field(GString *record, const char *text)
{
    const char *plain_end = text;
    while (g_ascii_isprint(*plain_end) && *plain_end != '\\' && *plain_end != '"')
        plain_end++;
    g_autofree char *escaped = *plain_end ? g_strescape(text, NULL) : NULL;
    g_string_append_c(record, '\t');
    g_string_append(record, escaped ? escaped : text);
}

void record_add(GString *record, const char *key, const char *value)
{
    add_field(record, key);
    add_field(record, value);
}

void record_add_number(GString *record, const char *key, double number)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    record_add(record, key, g_ascii_dtostr(text, sizeof text, number));
}

GString *record_end(GString *record)
{
    g_autofree char *checksum = checksum_of(record->str, record->len);
    g_string_prepend(g_string_prepend_c(record, '\t'), checksum);
    return g_string_append_c(record, '\n');
}

GString *record_line(char **record)
{
    GString *line = record_new(record[0]);
    for (char **field = record + 1; *field; field++)
        add_field(line, *field);
    return record_end(line);
}
