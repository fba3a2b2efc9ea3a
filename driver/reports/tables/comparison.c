#include "reports/tables/comparison.h"

#include "reports/tables/captions.h"
#include "reports/tables/table.h"
#include "reports/wording.h"

#include <math.h>

/* A few repetitions can lie closer together than a machine's noise, so a time must also move by
 * this many seconds and this share. */
static const double LEAST_SECONDS = 0.001;
static const double LEAST_SHARE = 0.05;

/* The figures that depend on the specification alone, never on how it was solved. */
static const Figure ANSWER_FIGURES[] = {FIGURE_WINNING_STATES, FIGURE_INPUTS, FIGURE_OUTPUTS};
static const Figure SIZE_FIGURES[] = {FIGURE_LATCHES, FIGURE_GATES, FIGURE_DEPTH, FIGURE_STATES};

typedef struct {
    Table *answers;
    Table *open_questions;
    Table *sizes;
    Table *times;
    Table *unmatched;
    Verdict verdict;
    guint shrunk_circuits;
    guint slower;
    guint faster;
    bool has_single_times;
} Comparison;

static void add_job_cell(Table *table, const Record *job)
{
    g_autofree char *title = record_title(job);
    table_take_cell(table, g_strconcat(job->suite, "/", title, NULL), NAN);
}

static bool differ(const Record *a, const Record *b, Figure figure)
{
    return islessgreater(a->figures[figure], b->figures[figure]);
}

static void append_figure(GString *text, const Record *job, Figure figure)
{
    g_autofree char *value = exact(job->figures[figure]);
    if (value)
        g_string_append_printf(text, ", %s=%s", figure_name(figure), value);
}

/* The status and k, and whatever else tells the answer from the other one. */
static char *answer_text(const Record *job, const Record *other)
{
    GString *text = g_string_new(shieldsynth_status_name(job->status));
    append_figure(text, job, FIGURE_K);
    for (size_t i = 0; i < G_N_ELEMENTS(ANSWER_FIGURES); i++)
        if (differ(job, other, ANSWER_FIGURES[i]))
            append_figure(text, job, ANSWER_FIGURES[i]);
    return g_string_free(text, false);
}

static void compare_answers(Comparison *comparison, const Record *before, const Record *after)
{
    g_autofree char *old_text = answer_text(before, after);
    g_autofree char *new_text = answer_text(after, before);
    if (g_str_equal(old_text, new_text))
        return;
    /* Where there was no answer, only a new failure is a change for the worse. */
    bool has_changed =
        record_is_solved(before) || (!record_is_solved(after) && !record_hit_limit(after));
    Table *table = has_changed ? comparison->answers : comparison->open_questions;
    comparison->verdict.changed_answers += has_changed;
    add_job_cell(table, after);
    table_add_text(table, old_text);
    table_add_text(table, new_text);
}

static bool exceeds(const Record *a, const Record *b)
{
    return a->figures[FIGURE_LATCHES] > b->figures[FIGURE_LATCHES] ||
           a->figures[FIGURE_GATES] > b->figures[FIGURE_GATES];
}

static void compare_sizes(Comparison *comparison, const Record *before, const Record *after)
{
    bool any_differs = false;
    for (size_t i = 0; i < G_N_ELEMENTS(SIZE_FIGURES); i++)
        any_differs |= differ(before, after, SIZE_FIGURES[i]);
    if (!any_differs)
        return;
    bool grew = exceeds(after, before);
    bool shrank = !grew && exceeds(before, after);
    comparison->verdict.grown_circuits += grew;
    comparison->shrunk_circuits += shrank;
    add_job_cell(comparison->sizes, after);
    for (size_t i = 0; i < G_N_ELEMENTS(SIZE_FIGURES); i++) {
        g_autofree char *old_size = exact(before->figures[SIZE_FIGURES[i]]);
        g_autofree char *new_size = exact(after->figures[SIZE_FIGURES[i]]);
        table_take_cell(comparison->sizes,
                        differ(before, after, SIZE_FIGURES[i])
                            ? g_strconcat(old_size, " -> ", new_size, NULL)
                            : g_strdup(new_size),
                        NAN);
    }
    table_add_text(comparison->sizes, grew ? "grew" : shrank ? "shrank" : "");
}

static double spread(const Record *job)
{
    return job->figures[FIGURE_SOLVE_MAX_S] - job->figures[FIGURE_SOLVE_MIN_S];
}

static void add_time_cells(Comparison *comparison, const Record *job)
{
    double seconds = job->figures[FIGURE_SOLVE_S];
    bool is_single = job->figures[FIGURE_REPETITIONS] == 1;
    comparison->has_single_times |= is_single;
    table_take_cell(comparison->times, rounded(seconds), seconds);
    table_take_cell(comparison->times, is_single ? g_strdup("?") : rounded(spread(job)),
                    spread(job));
}

static void compare_times(Comparison *comparison, const Record *before, const Record *after)
{
    double old_time = before->figures[FIGURE_SOLVE_S];
    double new_time = after->figures[FIGURE_SOLVE_S];
    double noise =
        fmax(fmax(spread(before), spread(after)), fmax(LEAST_SECONDS, LEAST_SHARE * old_time));
    if (!isgreater(fabs(new_time - old_time), noise))
        return;
    bool is_slower = new_time > old_time;
    comparison->slower += is_slower;
    comparison->faster += !is_slower;
    add_job_cell(comparison->times, after);
    add_time_cells(comparison, before);
    add_time_cells(comparison, after);
    double factor = fmax(old_time, new_time) / fmin(old_time, new_time);
    table_take_cell(comparison->times, isfinite(factor) ? rounded(factor) : NULL, factor);
    table_add_text(comparison->times, is_slower ? "slower" : "faster");
}

static void add_unmatched(Comparison *comparison, const Record *job, const char *side)
{
    add_job_cell(comparison->unmatched, job);
    table_add_text(comparison->unmatched, side);
}

static void compare_jobs(Comparison *comparison, const GPtrArray *before, const GPtrArray *after)
{
    g_autoptr(GHashTable) waiting = job_set_new();
    for (guint i = 0; i < before->len; i++)
        g_hash_table_add(waiting, before->pdata[i]);
    for (guint i = 0; i < after->len; i++) {
        const Record *job = after->pdata[i];
        const Record *earlier = g_hash_table_lookup(waiting, job);
        if (!earlier) {
            add_unmatched(comparison, job, "new");
            continue;
        }
        g_hash_table_remove(waiting, earlier);
        comparison->verdict.shared_jobs++;
        compare_answers(comparison, earlier, job);
        if (record_is_solved(earlier) && record_is_solved(job)) {
            compare_sizes(comparison, earlier, job);
            compare_times(comparison, earlier, job);
        }
    }
    for (guint i = 0; i < before->len; i++)
        if (g_hash_table_contains(waiting, before->pdata[i]))
            add_unmatched(comparison, before->pdata[i], "old");
}

static Table *add_table(GPtrArray *tables, const char *title)
{
    Table *table = table_new(title);
    table_add_column(table, "job", NULL, TABLE_TEXT);
    g_ptr_array_add(tables, table);
    return table;
}

static Table *add_answer_table(GPtrArray *tables, const char *title)
{
    Table *table = add_table(tables, title);
    table_add_column(table, "old", NULL, TABLE_TEXT);
    table_add_column(table, "new", NULL, TABLE_TEXT);
    return table;
}

static Comparison start_comparison(GPtrArray *tables)
{
    Comparison comparison = {0};
    comparison.answers = add_answer_table(tables, "Changed answers");
    comparison.open_questions = add_answer_table(tables, "Jobs that had no answer");
    comparison.sizes = add_table(tables, "Changed sizes");
    for (size_t i = 0; i < G_N_ELEMENTS(SIZE_FIGURES); i++)
        table_add_column(comparison.sizes, figure_name(SIZE_FIGURES[i]), NULL, TABLE_FIGURE);
    table_add_column(comparison.sizes, "circuit", NULL, TABLE_TEXT);
    comparison.times = add_table(tables, "Times that moved by more than their spread");
    table_add_column(comparison.times, "old [s]", "median", TABLE_FIGURE);
    table_add_column(comparison.times, "old [s]", "spread", TABLE_FIGURE);
    table_add_column(comparison.times, "new [s]", "median", TABLE_FIGURE);
    table_add_column(comparison.times, "new [s]", "spread", TABLE_FIGURE);
    table_add_column(comparison.times, "factor", NULL, TABLE_FIGURE);
    table_add_column(comparison.times, "change", NULL, TABLE_TEXT);
    comparison.unmatched = add_table(tables, "Jobs in one folder only");
    table_add_column(comparison.unmatched, "folder", NULL, TABLE_TEXT);
    return comparison;
}

static void add_time_notes(const Comparison *comparison, const Study *before, const Study *after)
{
    if (comparison->has_single_times)
        table_take_note(comparison->times, g_strdup("A spread of ? is that of one repetition, so "
                                                    "the change may be noise; set 'repeat'."));
    g_autofree char *old_machine = machine_caption(before);
    g_autofree char *new_machine = machine_caption(after);
    if (!g_str_equal(old_machine, new_machine))
        table_take_note(comparison->times,
                        g_strdup_printf("The old times are from %s, and the new ones from %s.",
                                        old_machine, new_machine));
}

static void write_verdict(const Comparison *comparison, GString *out)
{
    const Verdict *verdict = &comparison->verdict;
    g_autofree char *jobs = counted(verdict->shared_jobs, "job");
    g_autofree char *answers = counted(verdict->changed_answers, "answer");
    g_autofree char *circuits = counted(verdict->grown_circuits, "circuit");
    g_string_append_printf(out,
                           "%s%s compared: %s changed; %s grew, %u shrank; %u slower, %u faster.\n",
                           out->len > 0 ? "\n" : "", jobs, answers, circuits,
                           comparison->shrunk_circuits, comparison->slower, comparison->faster);
}

Verdict compare_studies(const Study *before, const Study *after, GString *out)
{
    g_autoptr(GPtrArray) tables = tables_new();
    Comparison comparison = start_comparison(tables);
    compare_jobs(&comparison, before->jobs, after->jobs);
    add_time_notes(&comparison, before, after);
    for (guint i = tables->len; i > 0; i--)
        if (table_rows(tables->pdata[i - 1]) == 0)
            g_ptr_array_remove_index(tables, i - 1);
    tables_write_text(tables, out);
    write_verdict(&comparison, out);
    return comparison.verdict;
}
