#include "worker/json_outline.h"

#include <stdbool.h>

enum {
    LONGEST_STRING = 16 << 10, /* more than a cell holds, however it is escaped */
    LONGEST_OUTLINE = 1 << 20,
    UNICODE_DIGITS = 4,
};

struct JsonOutline {
    GString *text;
    guint64 depth;
    bool is_in_string;
    bool follows_backslash;
    guint digits_due; /* of a \u escape */
    guint string_bytes;
    bool is_string_cut;
};

JsonOutline *json_outline_new(void)
{
    JsonOutline *outline = g_new0(JsonOutline, 1);
    outline->text = g_string_new(NULL);
    return outline;
}

void json_outline_free(JsonOutline *outline)
{
    g_string_free(outline->text, TRUE);
    g_free(outline);
}

static void take_in_string(JsonOutline *outline, char c)
{
    bool is_escaped = outline->follows_backslash;
    outline->is_string_cut |=
        !is_escaped && outline->digits_due == 0 && outline->string_bytes >= LONGEST_STRING;
    outline->digits_due = is_escaped && c == 'u' ? UNICODE_DIGITS : MAX(outline->digits_due, 1) - 1;
    outline->follows_backslash = !is_escaped && c == '\\';
    outline->is_in_string = is_escaped || c != '"';
    outline->string_bytes++;
    if (outline->depth <= 1 && (!outline->is_string_cut || !outline->is_in_string))
        g_string_append_c(outline->text, c);
}

/* Space becomes one blank, since YAML has rules for tabs and lines that JSON has not. */
static void take_outside(JsonOutline *outline, char c)
{
    GString *text = outline->text;
    bool opens = c == '{' || c == '[';
    outline->depth += opens;
    if (opens && outline->depth == 2)
        g_string_append(text, " null");
    bool is_space = g_ascii_isspace(c);
    if (outline->depth <= 1 && !(is_space && (text->len == 0 || text->str[text->len - 1] == ' ')))
        g_string_append_c(text, is_space ? ' ' : c);
    outline->depth -= (c == '}' || c == ']') && outline->depth > 0;
    if (c == '"')
        *outline = (JsonOutline){text, outline->depth, .is_in_string = true};
}

void json_outline_feed(JsonOutline *outline, const char *bytes, size_t size)
{
    for (size_t i = 0; i < size && outline->text->len <= LONGEST_OUTLINE; i++)
        (outline->is_in_string ? take_in_string : take_outside)(outline, bytes[i]);
}

static gboolean respell(const GMatchInfo *match, GString *text, void *data G_GNUC_UNUSED)
{
    g_autofree char *found = g_match_info_fetch(match, 0);
    if (g_str_equal(found, "\\\\")) {
        g_string_append(text, found);
    } else if (found[0] != '\\') {
        g_string_append_printf(text, "\\u%04X", g_utf8_get_char(found));
    } else {
        gunichar2 units[] = {(gunichar2)g_ascii_strtoull(found + 2, NULL, 16),
                             (gunichar2)g_ascii_strtoull(strrchr(found, '\\') + 2, NULL, 16)};
        g_autofree char *character = g_utf16_to_utf8(units, 2, NULL, NULL, NULL);
        g_string_append(text, character && *character ? character : "\uFFFD");
    }
    return FALSE;
}

/* YAML has no surrogates, a tree holds no NUL, and libyaml refuses or folds some characters that
 * JSON lets stand in a string. */
char *json_outline_text(const JsonOutline *outline)
{
    if (outline->text->len > LONGEST_OUTLINE)
        return NULL;
    g_autofree char *text = g_utf8_make_valid(outline->text->str, (gssize)outline->text->len);
    g_autoptr(GRegex) strangers = g_regex_new(
        "\\\\ud[89ab][0-9a-f]{2}\\\\ud[c-f][0-9a-f]{2}|\\\\u(d[89a-f][0-9a-f]{2}|0000)|\\\\\\\\"
        "|[\\x01-\\x1f\\x7f-\\x9f\\x{2028}\\x{2029}\\x{fffe}\\x{ffff}]",
        G_REGEX_CASELESS, 0, NULL);
    return g_regex_replace_eval(strangers, text, -1, 0, 0, respell, NULL, NULL);
}
