#include "plan/placeholders.h"

#include <stdbool.h>

/* The length of the `{name}` that the text starts with, or 0. */
static size_t placeholder_length(const char *text)
{
    if (text[0] != '{' || g_ascii_isdigit(text[1]))
        return 0;
    size_t end = 1;
    while (g_ascii_isalnum(text[end]) || text[end] == '_')
        end++;
    return end > 1 && text[end] == '}' ? end + 1 : 0;
}

/* Moves past the next placeholder and returns its name, after adding the text before it. */
static char *next_placeholder(const char **at, GString *text)
{
    while (**at) {
        size_t length = placeholder_length(*at);
        if (length > 0) {
            *at += length;
            return g_strndup(*at - length + 1, length - 2);
        }
        size_t inner = **at == '{' ? placeholder_length(*at + 1) : 0;
        bool is_escaped = inner > 0 && (*at)[inner + 1] == '}';
        g_string_append_len(text, *at + is_escaped, is_escaped ? (gssize)inner : 1);
        *at += is_escaped ? inner + 2 : 1;
    }
    return NULL;
}

GStrv placeholders_in(const char *argument)
{
    g_autoptr(GString) text = g_string_new(NULL);
    GPtrArray *names = g_ptr_array_new();
    for (char *name; (name = next_placeholder(&argument, text));)
        g_ptr_array_add(names, name);
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, FALSE);
}

static void fill_rest(GString *text, const char *rest, GHashTable *values, GPtrArray *out)
{
    g_autofree char *name = next_placeholder(&rest, text);
    if (!name) {
        g_ptr_array_add(out, g_strdup(text->str));
        return;
    }
    const GPtrArray *choices = g_hash_table_lookup(values, name);
    g_assert(choices);
    size_t length = text->len;
    for (guint i = 0; i < choices->len; i++)
        fill_rest(g_string_append(g_string_truncate(text, length), choices->pdata[i]), rest, values,
                  out);
}

void fill_placeholders(const char *argument, GHashTable *values, GPtrArray *out)
{
    g_autoptr(GString) text = g_string_new(NULL);
    fill_rest(text, argument, values, out);
}
