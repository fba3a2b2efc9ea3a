#include "reports/comparison/comparison.h"

#include "reports/comparison/time_changes.h"
#include "reports/tables/captions.h"
#include "reports/wording.h"

#include <math.h>

/* The figures that depend on the specification alone, never on how it was solved. */
static const char *const ANSWER_FIGURES[] = {"winning_states", "inputs", "outputs"};
static const char *const SIZE_FIGURES[] = {"latches", "gates", "depth", "states"};

typedef struct {
    Table *answers;
    Table *open_questions;
    Table *sizes;
    Table *unmatched;
    GArray *answered; /* TaskPair */
    ChangeCounts changes;
    guint shrunk_circuits;
} Comparison;

static bool differ(const TaskResult *a, const TaskResult *b, const char *figure)
{
    return islessgreater(result_figure(a, figure), result_figure(b, figure));
}

static void append_figure(GString *text, const TaskResult *task, const char *figure)
{
    g_autofree char *value = exact(result_figure(task, figure));
    if (value)
        g_string_append_printf(text, ", %s=%s", figure, value);
}

/* The status and k, and whatever else tells the answer from the other one. */
static char *answer_against(const TaskResult *task, const TaskResult *other)
{
    GString *text =
        g_string_new(task->is_skipped ? result_outcome(task) : status_name(task->status));
    append_figure(text, task, "k");
    for (size_t i = 0; i < G_N_ELEMENTS(ANSWER_FIGURES); i++)
        if (differ(task, other, ANSWER_FIGURES[i]))
            append_figure(text, task, ANSWER_FIGURES[i]);
    if (result_is_wrong(task) && task->status != STATUS_WRONG)
        g_string_append(text, ", wrong");
    return g_string_free(text, false);
}

static void compare_answers(Comparison *comparison, const TaskResult *before,
                            const TaskResult *after)
{
    g_autofree char *old_text = answer_against(before, after);
    g_autofree char *new_text = answer_against(after, before);
    if (g_str_equal(old_text, new_text))
        return;
    /* Where there was no answer, only a new failure is a change for the worse. */
    bool has_changed = is_answer(before->status) || result_is_wrong(after) ||
                       (!is_answer(after->status) && !is_at_limit(after->status));
    Table *table = has_changed ? comparison->answers : comparison->open_questions;
    comparison->changes.changed_answers += has_changed;
    add_task_cell(table, after);
    table_add_text(table, old_text);
    table_add_text(table, new_text);
}

static bool exceeds(const TaskResult *a, const TaskResult *b)
{
    return result_figure(a, "latches") > result_figure(b, "latches") ||
           result_figure(a, "gates") > result_figure(b, "gates");
}

static void compare_sizes(Comparison *comparison, const TaskResult *before, const TaskResult *after)
{
    bool any_differs = false;
    for (size_t i = 0; i < G_N_ELEMENTS(SIZE_FIGURES); i++)
        any_differs |= differ(before, after, SIZE_FIGURES[i]);
    if (!any_differs)
        return;
    bool grew = exceeds(after, before);
    bool shrank = !grew && exceeds(before, after);
    comparison->changes.grown_circuits += grew;
    comparison->shrunk_circuits += shrank;
    add_task_cell(comparison->sizes, after);
    for (size_t i = 0; i < G_N_ELEMENTS(SIZE_FIGURES); i++) {
        g_autofree char *old_size = exact(result_figure(before, SIZE_FIGURES[i]));
        g_autofree char *new_size = exact(result_figure(after, SIZE_FIGURES[i]));
        table_take_cell(comparison->sizes,
                        differ(before, after, SIZE_FIGURES[i])
                            ? g_strconcat(old_size, " -> ", new_size, NULL)
                            : g_strdup(new_size),
                        NAN);
    }
    table_add_text(comparison->sizes, grew ? "grew" : shrank ? "shrank" : "");
}

static void add_unmatched(Comparison *comparison, const TaskResult *task, const char *side)
{
    add_task_cell(comparison->unmatched, task);
    table_add_text(comparison->unmatched, side);
}

static void compare_tasks(Comparison *comparison, const GPtrArray *before, const GPtrArray *after)
{
    g_autoptr(GHashTable) waiting = task_set_new();
    for (guint i = 0; i < before->len; i++)
        g_hash_table_add(waiting, before->pdata[i]);
    for (guint i = 0; i < after->len; i++) {
        const TaskResult *task = after->pdata[i];
        const TaskResult *earlier = g_hash_table_lookup(waiting, task);
        if (!earlier) {
            add_unmatched(comparison, task, "new");
            continue;
        }
        g_hash_table_remove(waiting, earlier);
        comparison->changes.shared_tasks++;
        compare_answers(comparison, earlier, task);
        if (is_answer(earlier->status) && is_answer(task->status) && !result_is_wrong(earlier) &&
            !result_is_wrong(task)) {
            compare_sizes(comparison, earlier, task);
            TaskPair pair = {earlier, task};
            g_array_append_val(comparison->answered, pair);
        }
    }
    for (guint i = 0; i < before->len; i++)
        if (g_hash_table_contains(waiting, before->pdata[i]))
            add_unmatched(comparison, before->pdata[i], "old");
}

static Table *add_answer_table(GPtrArray *tables, const char *title)
{
    Table *table = add_task_table(tables, title);
    table_add_column(table, "old", NULL, TABLE_TEXT);
    table_add_column(table, "new", NULL, TABLE_TEXT);
    return table;
}

static Comparison start_comparison(GPtrArray *tables)
{
    Comparison comparison = {0};
    comparison.answers = add_answer_table(tables, "Changed answers");
    comparison.open_questions = add_answer_table(tables, "Tasks that had no answer");
    comparison.sizes = add_task_table(tables, "Changed sizes");
    for (size_t i = 0; i < G_N_ELEMENTS(SIZE_FIGURES); i++)
        table_add_column(comparison.sizes, SIZE_FIGURES[i], NULL, TABLE_FIGURE);
    table_add_column(comparison.sizes, "circuit", NULL, TABLE_TEXT);
    return comparison;
}

static void write_caveats(TimeChanges times, const Study *before, const Study *after, GString *out)
{
    if (after->clock == CLOCK_CPU)
        g_string_append(out, "Times are CPU seconds.\n");
    g_autofree char *untested = counted(times.untested, "task");
    if (times.untested > 0)
        g_string_append_printf(
            out, "Too few undisturbed repetitions to compare the times of %s; raise 'repeat'.\n",
            untested);
    g_autofree char *factor = with_digits(times.common_factor, 3);
    if (factor)
        g_string_append_printf(out,
                               "The median task took %s times as long. A machine's speed drifts "
                               "too; to rule that out, run both as solvers of one study.\n",
                               factor);
    g_autofree char *old_machine = machine_caption(before);
    g_autofree char *new_machine = machine_caption(after);
    g_autofree char *machines = g_strdup_printf(
        "The old times are from %s, and the new ones from %s.", old_machine, new_machine);
    g_autofree char *shown = visible_text(machines);
    if (!g_str_equal(old_machine, new_machine))
        g_string_append_printf(out, "%s\n", shown);
}

static void write_verdict(const Comparison *comparison, TimeChanges times, GString *out)
{
    const ChangeCounts *changes = &comparison->changes;
    g_autofree char *tasks = counted(changes->shared_tasks, "task");
    g_autofree char *answers = counted(changes->changed_answers, "answer");
    g_autofree char *circuits = counted(changes->grown_circuits, "circuit");
    g_string_append_printf(
        out, "%s compared: %s changed; %s grew, %u shrank; %u slower, %u faster.\n", tasks, answers,
        circuits, comparison->shrunk_circuits, times.slower, times.faster);
}

ChangeCounts compare_studies(const Study *before, const Study *after, GString *out)
{
    g_autoptr(GPtrArray) tables = tables_new();
    g_autoptr(GPtrArray) last_tables = tables_new();
    g_autoptr(GArray) answered = g_array_new(false, false, sizeof(TaskPair));
    Comparison comparison = start_comparison(tables);
    comparison.answered = answered;
    comparison.unmatched = add_task_table(last_tables, "Tasks in one folder only");
    table_add_column(comparison.unmatched, "folder", NULL, TABLE_TEXT);
    compare_tasks(&comparison, before->tasks, after->tasks);
    TimeChanges times = compare_times(answered, tables);
    g_ptr_array_extend_and_steal(tables, g_steal_pointer(&last_tables));
    tables_drop_empty(tables);
    tables_write_text(tables, out);
    if (tables->len > 0)
        g_string_append_c(out, '\n');
    write_caveats(times, before, after, out);
    write_verdict(&comparison, times, out);
    return comparison.changes;
}
