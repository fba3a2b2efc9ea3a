#include "worker/program_answer.h"

#include "support/columns.h"
#include "support/failure.h"
#include "support/plain_text.h"
#include "support/quantity.h"
#include "support/yaml_tree.h"

enum {
    LONGEST_CELL = 1000, /* characters */
    MOST_OWN_COLUMNS = 200,
};

typedef struct {
    Outcome *outcome;
    bool has_exited; /* otherwise its status and time stand, and an unfit figure is only left out */
    bool has_status;
    guint own_columns;
    GString *remarks;
    GError *fault;
} AnswerReader;

static void remark(AnswerReader *reader, const char *column, const char *what)
{
    g_string_append_printf(reader->remarks, "%sits %s %s", reader->remarks->len ? "; " : "", column,
                           what);
}

/* Says whether the cell was too long. */
static bool shorten(char *cell)
{
    bool is_long = g_utf8_strlen(cell, -1) > LONGEST_CELL;
    if (is_long)
        *g_utf8_offset_to_pointer(cell, LONGEST_CELL) = '\0';
    return is_long;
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

static void set_cell(AnswerReader *reader, const char *column, const char *text)
{
    static const char *const of_answers[] = {"status", "solve_s", "message", NULL};
    bool is_status = g_str_equal(column, "status");
    g_autofree char *plain = g_strstrip(plain_text(text));
    g_autofree char *cell = is_status ? g_ascii_strdown(plain, -1) : g_strdup(plain);
    if (!*cell || reader->fault || (!reader->has_exited && g_strv_contains(of_answers, column)))
        return;
    if (column_index(column) == column_count() && ++reader->own_columns > MOST_OWN_COLUMNS) {
        if (reader->own_columns == MOST_OWN_COLUMNS + 1)
            remark(reader, column, "and later figures are left out, since there are too many");
        return;
    }
    if (!is_fit_for(column, cell)) {
        if (reader->has_exited)
            fail_with_message(&reader->fault,
                              g_strdup_printf("'%.80s' cannot be its %s", cell, column));
        return;
    }
    if (shorten(cell))
        remark(reader, column, "is too long, and is cut");
    row_set(&reader->outcome->row, column, "%s", cell);
    reader->has_status |= is_status;
}

/* Keys that are no column, and values that are no cell, are passed over. */
static void read_json(AnswerReader *reader, const Scanner *scanner)
{
    g_autofree char *text = scanner_json(scanner);
    g_autoptr(YamlTree) tree =
        text && text[0] == '{' ? yaml_tree_parse("output", text, NULL) : NULL;
    if (!tree || tree->root->kind != YAML_MAP) {
        fail_with_message(&reader->fault, g_strdup("it is not one JSON object"));
        return;
    }
    for (guint i = 0; i < tree->root->count; i++)
        if (tree->root->items[i]->kind == YAML_SCALAR &&
            !why_not_readable(tree->root->keys[i]->text))
            set_cell(reader, tree->root->keys[i]->text, tree->root->items[i]->text);
}

static void read_figures(AnswerReader *reader, const Reading *reading, const Scanner *scanner)
{
    g_autoptr(GString) remarks = reader->remarks = g_string_new(NULL);
    if (scanner_fault(scanner))
        fail_with_message(&reader->fault, g_strdup(scanner_fault(scanner)));
    else if (reading->reads_json)
        read_json(reader, scanner);
    for (guint i = 0; reading->patterns[i]; i++)
        if (scanner_figure(scanner, i))
            set_cell(reader, reading->patterns[i]->key, scanner_figure(scanner, i));
    if (remarks->len > 0)
        outcome_add_message(reader->outcome, "%s", remarks->str);
}

/* NULL where `exit` does not list it. */
static const char *listed_exit(const Reading *reading, int exit_status)
{
    g_autofree char *key = g_strdup_printf("%d", exit_status);
    return pair_value(reading->exits, key);
}

static void explain_exit(Outcome *outcome, int exit_status, const GString *log)
{
    g_autofree char *valid = g_utf8_make_valid(log->str, (gssize)log->len);
    g_autofree char *text = g_strchomp(plain_text(valid));
    char *line_end = strrchr(text, '\n');
    char *last_line = g_strstrip(line_end ? line_end : text);
    shorten(last_line);
    outcome_add_message(outcome, "exited with status %d%s%s", exit_status, *last_line ? ": " : "",
                        last_line);
}

/* Whether `output` says what the program prints when it succeeds. */
static bool announces_success(const Reading *reading)
{
    for (const Pair *const *output = reading->outputs; *output; output++)
        if (may_have_circuit(status_from_name((*output)->value)))
            return true;
    return false;
}

Outcome *read_answer(const Reading *reading, Scanner *scanner, int exit_status, double wall_s,
                     const GString *log)
{
    scanner_finish(scanner, false);
    const char *named =
        scanner_status(scanner) ? scanner_status(scanner) : listed_exit(reading, exit_status);
    Status status = named ? status_from_name(named) : exit_status == 0 ? STATUS_DONE : STATUS_ERROR;
    AnswerReader reader = {outcome_new(status, "%s", ""), .has_exited = true, .has_status = named};
    read_figures(&reader, reading, scanner);
    Outcome *outcome = reader.outcome;
    if (reader.fault) {
        outcome_free(outcome);
        outcome =
            status == STATUS_ERROR
                ? outcome_new(status, "%s", "")
                : outcome_new(STATUS_ERROR, "the output cannot be read: %s", reader.fault->message);
        g_error_free(reader.fault);
    }
    status = row_status(outcome->row);
    if (status == STATUS_ERROR && !*row_get(outcome->row, "message"))
        explain_exit(outcome, exit_status, log);
    if (status == STATUS_DONE && !reader.has_status && announces_success(reading)) {
        row_set(&outcome->row, NOTE_SILENT, "true");
        outcome_add_message(outcome, "it printed none of the answers that 'output' lists");
    }
    if (is_answer(status) && !*row_get(outcome->row, "solve_s"))
        row_set(&outcome->row, "solve_s", "%.6f", wall_s);
    row_set(&outcome->row, NOTE_EXIT, "%d", exit_status);
    row_set(&outcome->row, NOTE_SAID, "%s %s", status_name(status), row_get(outcome->row, "k"));
    return outcome;
}

void add_figures(const Reading *reading, Scanner *scanner, bool was_cut_off, Outcome *outcome)
{
    scanner_finish(scanner, was_cut_off);
    AnswerReader reader = {.outcome = outcome};
    read_figures(&reader, reading, scanner);
    g_clear_error(&reader.fault);
}
