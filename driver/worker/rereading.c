#include "worker/rereading.h"

#include "support/columns.h"
#include "worker/capture.h"
#include "worker/ending.h"
#include "worker/program_answer.h"
#include "worker/solve.h"

/* What we found out about an answer ourselves. */
static const char *const checked_columns[] = {"status",  "k",     "verified", "inputs",  "outputs",
                                              "latches", "gates", "depth",    "message", NULL};

static void copy_cell(Row **to, const Row *from, const char *column)
{
    row_set(to, column, "%s", row_get(from, column));
}

/* Takes over which job it was, what was measured, and the notes that no reading sets. */
static void copy_facts(Row **to, const Row *from)
{
    static const char *const of_reading[] = {NOTE_SAID, NOTE_SILENT, NULL};
    for (const char *const *column = column_names(); *column; column++)
        if (why_not_readable(*column))
            copy_cell(to, from, *column);
    for (const char *name = NULL; (name = row_next_extra(from, name));)
        if (name[0] == NOTE_MARK && !g_strv_contains(of_reading, name))
            copy_cell(to, from, name);
}

/* Whether a job that gave this answer would have gone on to our count or check. */
static bool is_examined(const Row *row, const Task *task)
{
    if (may_have_circuit(row_status(row)))
        return uses_placeholder(task->solver->program, "circuit");
    return needs_game(row, task);
}

static bool keep_findings(Row **fresh, const Row *row, const Task *task)
{
    bool was_examined =
        *row_get(row, NOTE_COUNTED) || *row_get(row, NOTE_GAME) || was_cut_short(row);
    if (!g_str_equal(row_get(*fresh, NOTE_SAID), row_get(row, NOTE_SAID)))
        return !was_examined && !is_examined(*fresh, task);
    for (const char *const *column = checked_columns; was_examined && *column; column++)
        if (*row_get(row, *column))
            copy_cell(fresh, row, *column);
    return true;
}

Row *reread_row(const Row *row, const Task *task, const GString *log)
{
    const Reading *reading = &task->solver->program->reading;
    g_autoptr(Scanner) scanner = scanner_new(reading);
    if (!feed_log(scanner, log->str, log->len, row_get(row, NOTE_SPANS)))
        return NULL;
    bool has_exited = *row_get(row, NOTE_EXIT);
    g_autoptr(Outcome) outcome =
        has_exited ? read_answer(reading, scanner, (int)row_number(row, NOTE_EXIT),
                                 row_number(row, "wall_s"), log)
                   : outcome_new(row_status(row), "%s", row_get(row, "message"));
    if (!has_exited)
        add_figures(reading, scanner, true, outcome);
    else if (!keep_findings(&outcome->row, row, task))
        return NULL;
    copy_facts(&outcome->row, row);
    return g_steal_pointer(&outcome->row);
}

/* Whether the mapping has the same pairs, perhaps leaving aside a program's own columns. */
static bool has_pairs(const YamlNode *mapping, const Pair *const *pairs, bool but_own_columns)
{
    guint unmatched = 0;
    for (guint i = 0; mapping && mapping->kind == YAML_MAP && i < mapping->count; i++)
        unmatched += !but_own_columns || column_index(mapping->keys[i]->text) < column_count();
    for (; *pairs; pairs++) {
        if (but_own_columns && column_index((*pairs)->key) == column_count())
            continue;
        if (g_strcmp0(yaml_lookup_text(mapping, (*pairs)->key), (*pairs)->value) != 0)
            return false;
        unmatched--;
    }
    return unmatched == 0;
}

Row *reread_own_columns(const Row *row, const Task *task, const YamlNode *earlier,
                        const GString *log)
{
    const Reading *reading = &task->solver->program->reading;
    if (reading->reads_json || yaml_lookup_text(earlier, "read") || *reading->outputs ||
        !has_pairs(yaml_lookup(earlier, "exit"), reading->exits, false) ||
        !has_pairs(yaml_lookup(earlier, "read"), reading->patterns, true) ||
        memmem(log->str, log->len, LEFT_OUT_END, strlen(LEFT_OUT_END)))
        return NULL;
    g_autoptr(Scanner) scanner = scanner_new(reading);
    scanner_feed(scanner, STREAM_OUTPUT, log->str, log->len);
    g_autoptr(Outcome) outcome = outcome_new(row_status(row), "%s", "");
    add_figures(reading, scanner, g_str_equal(row_get(row, "stage"), STAGE_PROGRAM), outcome);
    for (const char *const *column = column_names(); *column; column++)
        copy_cell(&outcome->row, row, *column);
    return g_steal_pointer(&outcome->row);
}
