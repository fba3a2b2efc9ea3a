#include "ports/identifiers.h"

#include <string.h>

bool is_plain_name(const char *name)
{
    return *name && !g_ascii_isdigit(*name) &&
           !name[strspn(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_")];
}

/* Without its accents; a character with no Latin form is given by its number. */
static char *in_ascii(const char *character)
{
    g_autofree char *alone = g_utf8_substring(character, 0, 1);
    g_autofree char *latin = g_str_to_ascii(alone, "C");
    if (*latin == '?' && *alone != '?')
        return g_strdup_printf("u%04x", g_utf8_get_char(character));
    return g_steal_pointer(&latin);
}

char *plain_name(const char *name, const char *prefix)
{
    if (g_ascii_isalpha(*name) && is_plain_name(name))
        return g_strdup(name);
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    GString *plain = g_string_new(NULL);
    bool has_gap = false;
    for (const char *character = valid; *character; character = g_utf8_next_char(character)) {
        g_autofree char *ascii = in_ascii(character);
        for (const char *byte = ascii; *byte; byte++) {
            if (g_ascii_isalnum(*byte))
                g_string_append_printf(plain, has_gap && plain->len ? "_%c" : "%c", *byte);
            has_gap = !g_ascii_isalnum(*byte);
        }
    }
    if (g_ascii_isdigit(plain->str[0]))
        g_string_prepend_c(plain, '_');
    if (!g_ascii_isalpha(plain->str[0]))
        g_string_prepend(plain, prefix);
    return g_string_free(plain, FALSE);
}

char *quoted_name(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    GString *quoted = g_string_new("\"");
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        bool is_marker = strchr("*`", *at) || g_str_has_prefix(at, "??");
        if (character == '"' || character == '\\')
            g_string_append_printf(quoted, "\\%c", *at);
        else if (g_unichar_isprint(character) && !is_marker)
            g_string_append_unichar(quoted, character);
        else
            g_string_append_printf(quoted, character < 0x80 ? "\\%03o" : "\\U%08x", character);
    }
    return g_string_free(g_string_append_c(quoted, '"'), FALSE);
}

char *quoted_if_needed(const char *name)
{
    const char *bare = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_[].,=-+'*";
    return *name && !name[strspn(name, bare)] ? g_strdup(name) : quoted_name(name);
}
