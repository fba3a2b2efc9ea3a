#include "worker/program_answer.h"

#include "support/columns.h"
#include "support/failure.h"
#include "support/quantity.h"
#include "support/yaml_tree.h"

enum {
    LONGEST_CELL = 1000, /* characters */
    MOST_KEYS = 200,
};

static char *cell_of(const char *text)
{
    char *cell = g_strstrip(g_strdup(text));
    if (g_utf8_strlen(cell, -1) > LONGEST_CELL)
        *g_utf8_offset_to_pointer(cell, LONGEST_CELL) = '\0';
    return cell;
}

static bool is_fit_for(const char *column, const char *cell)
{
    double number = 0;
    if (g_str_equal(column, "status"))
        return status_from_name(cell) < STATUS_COUNT;
    if (g_str_equal(column, "solve_s"))
        return parse_number(cell, &number) && number >= 0;
    return !is_figure_column(column) || !cell[strspn(cell, "0123456789")];
}

static bool set_cell(Row **row, const char *column, const char *text, GError **error)
{
    g_autofree char *cell =
        g_str_equal(column, "status") ? g_strstrip(g_ascii_strdown(text, -1)) : cell_of(text);
    if (*cell && !is_fit_for(column, cell))
        return fail_with_message(error, g_strdup_printf("'%.80s' cannot be its %s", cell, column));
    if (*cell)
        row_set(row, column, "%s", cell);
    return true;
}

static gboolean join_surrogates(const GMatchInfo *match, GString *text, void *data G_GNUC_UNUSED)
{
    g_autofree char *escape = g_match_info_fetch(match, 0);
    if (escape[1] == '\\') {
        g_string_append(text, escape);
        return FALSE;
    }
    gunichar2 units[] = {(gunichar2)g_ascii_strtoull(escape + 2, NULL, 16),
                         (gunichar2)g_ascii_strtoull(strrchr(escape, '\\') + 2, NULL, 16)};
    g_autofree char *character = g_utf16_to_utf8(units, 2, NULL, NULL, NULL);
    g_string_append(text, character);
    return FALSE;
}

/* JSON is a part of YAML, but for its two escapes for one character beyond U+FFFF. */
static char *as_yaml(const GString *json)
{
    g_autofree char *text = g_strstrip(g_utf8_make_valid(json->str, (gssize)json->len));
    g_autoptr(GRegex) escapes =
        g_regex_new("\\\\ud[89ab][0-9a-f]{2}\\\\ud[c-f][0-9a-f]{2}|\\\\\\\\",
                    G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    return g_regex_replace_eval(escapes, text, -1, 0, 0, join_surrogates, NULL, NULL);
}

/* Keys that are no column, and values that are no cell, are passed over. */
static bool read_json(Row **row, const GString *output, GError **error)
{
    g_autofree char *text = as_yaml(output);
    g_autoptr(YamlTree) tree = text[0] == '{' ? yaml_tree_parse("output", text, NULL) : NULL;
    if (!tree || tree->root->kind != YAML_MAP)
        return fail_with_message(error, g_strdup("it is not one JSON object"));
    for (guint i = 0; i < MIN(tree->root->count, MOST_KEYS); i++) {
        const char *column = tree->root->keys[i]->text;
        const YamlNode *value = tree->root->items[i];
        if (value->kind == YAML_SCALAR && !why_not_readable(column) &&
            !set_cell(row, column, value->text, error))
            return false;
    }
    return true;
}

/* The last match counts, since a program reports its figures as they improve. */
static bool read_patterns(Row **row, const Pair *const *patterns, const char *log, GError **error)
{
    for (; *patterns; patterns++) {
        g_autoptr(GRegex) pattern = g_regex_new((*patterns)->value, G_REGEX_MULTILINE, 0, error);
        g_autoptr(GMatchInfo) match = NULL;
        g_autofree char *last = NULL;
        if (!pattern)
            return false;
        for (g_regex_match(pattern, log, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_free(last);
            last = g_match_info_fetch(match, 1);
        }
        if (last && !set_cell(row, (*patterns)->key, last, error))
            return false;
    }
    return true;
}

static Status status_of_exit(const Program *program, int exit_status)
{
    g_autofree char *key = g_strdup_printf("%d", exit_status);
    const char *name = pair_value(program->exits, key);
    return name ? status_from_name(name) : exit_status == 0 ? STATUS_DONE : STATUS_ERROR;
}

static void explain_exit(Outcome *outcome, int exit_status, char *log)
{
    const char *line_end = strrchr(g_strchomp(log), '\n');
    g_autofree char *last_line = cell_of(line_end ? line_end : log);
    outcome_add_message(outcome, "exited with status %d%s%s", exit_status, *last_line ? ": " : "",
                        last_line);
}

Outcome *read_answer(const Program *program, const Ending *ending, const GString *output,
                     const GString *log)
{
    Status by_exit = status_of_exit(program, ending->detail);
    Outcome *outcome = outcome_new(by_exit, "%s", "");
    g_autofree char *text = g_utf8_make_valid(log->str, (gssize)log->len);
    g_autoptr(GError) cause = NULL;
    if (!(program->reads_json ? read_json(&outcome->row, output, &cause)
                              : read_patterns(&outcome->row, program->patterns, text, &cause))) {
        outcome_free(outcome);
        outcome = by_exit == STATUS_ERROR
                      ? outcome_new(by_exit, "%s", "")
                      : outcome_new(STATUS_ERROR, "the output cannot be read: %s", cause->message);
    }
    if (row_status(outcome->row) == STATUS_ERROR && !*row_get(outcome->row, "message"))
        explain_exit(outcome, ending->detail, text);
    if (is_answer(row_status(outcome->row)) && !*row_get(outcome->row, "solve_s"))
        row_set(&outcome->row, "solve_s", "%.6f", ending->wall_s);
    return outcome;
}
