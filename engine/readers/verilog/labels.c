#include "readers/verilog/labels.h"

#include <string.h>

#define MARKER "shieldsynth_marker_"

/* A macro's definition, which stays as it is. Or else a label as Yosys's lexer knows one, a
 * keyword, and perhaps the rest of a plain assertion, with its condition in balanced brackets. */
#define STATEMENT_PATTERN                                                                          \
    "`define(?:\\\\\\n|.)*|(?<![\\w$'`.\\\\])(?:(?!default\\b)(?<label>[A-Za-z_][\\w$]*)\\s*:\\s*" \
    ")?"                                                                                           \
    "(?<keyword>assert(?:\\s+property)?\\s*(?<condition>\\((?:[^()]++|(?&condition))*\\))\\s*;|"   \
    "(?:assert|assume|cover|restrict)\\b)"

typedef struct {
    int start, end; /* negative for a group that did not match */
} Span;

static Span span_of(const GMatchInfo *match, const char *group)
{
    Span span = {-1, -1};
    g_match_info_fetch_named_pos(match, group, &span.start, &span.end);
    return span;
}

static void append_span(GString *out, const char *text, int start, int end)
{
    g_string_append_len(out, text + start, end - start);
}

/* This form is right as a statement and as an item of a module, and takes no `else` from outside.
 */
static void append_marked(GString *out, const char *text, Span label, Span keyword, Span condition)
{
    g_autofree char *name =
        g_strdup_printf(MARKER "%.*s", label.end - label.start, text + MAX(label.start, 0));
    g_string_append_printf(out, "if (1) begin : " MARKER "%d reg %s; ", keyword.start, name);
    append_span(out, text, keyword.start, condition.start);
    g_string_append_printf(out, "(%s || ", name);
    append_span(out, text, condition.start, condition.end);
    g_string_append_c(out, ')');
    append_span(out, text, condition.end, keyword.end);
    g_string_append(out, " end else begin end");
}

char *without_labels(const VerilogText *text, bool marks)
{
    if (verilog_find(text, "\\bgenvar\\b", 0, text->source->size) < 0)
        return NULL;
    const char *whole = text->source->text;
    g_autoptr(GRegex) statements = g_regex_new(STATEMENT_PATTERN, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GString *out = g_string_new(NULL);
    int done = 0;
    for (g_regex_match(statements, text->code, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        Span label = span_of(match, "label");
        Span keyword = span_of(match, "keyword");
        Span condition = span_of(match, "condition");
        if (keyword.start < 0)
            continue;
        append_span(out, whole, done, label.start < 0 ? keyword.start : label.start);
        for (int at = label.start; label.start >= 0 && at < keyword.start; at++)
            g_string_append_c(out, whole[at] == '\n' ? '\n' : ' ');
        done = keyword.start;
        if (marks && condition.start >= 0 &&
            !g_strstr_len(text->code + condition.start, condition.end - condition.start,
                          "eventually")) {
            append_marked(out, whole, label, keyword, condition);
            done = keyword.end;
        }
    }
    return g_string_free(g_string_append(out, whole + done), FALSE);
}

bool is_marker(const RtlilNet *net)
{
    return net->wire && !net->driver && strstr(net->wire->name, "." MARKER);
}

/* Only its own assertion reads a marker, and a search by breadth finds it within a few gates. */
static const char *marker_behind(const Rtlil *rtlil, guint root)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(queue, root);
    for (guint i = 0; i < queue->len; i++) {
        const RtlilNet *net = rtlil_net(rtlil, g_array_index(queue, guint, i));
        if (is_marker(net))
            return net->wire->name;
        for (RtlilPin pin = 0; net->driver && pin < PIN_COUNT; pin++)
            if (g_hash_table_add(seen, GUINT_TO_POINTER(net->driver->pins[pin])))
                g_array_append_val(queue, net->driver->pins[pin]);
    }
    return NULL;
}

/* Without Yosys's backslashes, and the names that it makes up. */
static char *users_path(const char *name)
{
    g_autoptr(GRegex) made_up = g_regex_new(
        "^\\$flatten|\\\\|\\.?\\$(assert|check)\\$.*|\\$\\w+\\$\\d+", G_REGEX_RAW, 0, NULL);
    return g_regex_replace_literal(made_up, name, -1, 0, "", 0, NULL);
}

StatementName statement_name(const Rtlil *rtlil, const RtlilCell *statement)
{
    StatementName name = {users_path(statement->name), NULL};
    char *dot = strrchr(name.instance, '.');
    name.label = g_strdup(statement->name[0] != '\\' ? "" : dot ? dot + 1 : name.instance);
    if (*name.label)
        *(dot ? dot : name.instance) = '\0';
    const char *marker = rtlil->has_markers ? marker_behind(rtlil, statement->pins[PIN_A]) : NULL;
    if (!marker)
        return name;
    g_free(name.label);
    name.label = g_strdup(g_strrstr(marker, MARKER) + strlen(MARKER));
    /* Of the scopes, those count that lead up to the innermost loop. */
    g_autofree char *scope = users_path(marker);
    const char *bracket = strrchr(scope, ']');
    if (bracket && (gsize)(bracket + 1 - scope) > strlen(name.instance)) {
        g_free(name.instance);
        name.instance = g_strndup(scope, (gsize)(bracket + 1 - scope));
    }
    return name;
}
