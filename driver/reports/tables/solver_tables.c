/* A row for each instance, with the solvers side by side under each figure. */
#include "reports/published.h"
#include "reports/tables/captions.h"
#include "reports/tables/case_columns.h"
#include "reports/tables/cells.h"
#include "reports/tables/figure_groups.h"
#include "reports/tables/notes.h"
#include "reports/tables/study_tables.h"
#include "reports/wording.h"

#include <math.h>

typedef struct {
    const Study *study;
    const GPtrArray *published_keys;
    const GPtrArray *instances;
    const GPtrArray *tasks; /* all of the instances' */
    bool has_rivals;
} Lineup;

/* The columns under one heading. */
typedef struct {
    FigureGroup figure;
    GArray *solvers;           /* guint: those that have the figure on some instance */
    const char *published_key; /* or NULL */
} GroupColumns;

static bool has_figure(const Lineup *lineup, const FigureGroup *figure, guint solver)
{
    for (guint i = 0; figure->text && i < lineup->instances->len; i++) {
        const TaskResult *task = ((const Instance *)lineup->instances->pdata[i])->by_solver[solver];
        g_autofree char *text = task ? figure->text(task, figure->column) : NULL;
        if (text)
            return true;
    }
    return false;
}

static GroupColumns add_group_columns(Table *table, const Lineup *lineup, FigureGroup figure)
{
    const GPtrArray *keys = lineup->published_keys;
    GroupColumns group = {figure, g_array_new(false, false, sizeof(guint)), NULL};
    if (figure.is_ranked || !figure.text)
        group.published_key = published_key_for(keys, figure.column);
    for (guint solver = 0; solver < lineup->study->solvers->len; solver++) {
        if (!has_figure(lineup, &figure, solver))
            continue;
        const char *subheading = group.published_key ? "ours" : NULL;
        if (study_names_solvers(lineup->study))
            subheading = lineup->study->solvers->pdata[solver];
        table_add_column(table, figure.heading, subheading, TABLE_FIGURE);
        g_array_append_val(group.solvers, solver);
    }
    if (group.published_key)
        table_add_column(table, figure.heading, "publ.", TABLE_REFERENCE);
    return group;
}

static void clear_group_columns(gpointer data)
{
    g_array_unref(((GroupColumns *)data)->solvers);
}

/* To leave a task unsolved is to lose on time. Its other figures tell nothing. */
static double score_of(const TaskResult *task, const char *column)
{
    if (result_is_solved(task))
        return result_figure(task, column);
    return g_str_equal(column, "solve_s") ? INFINITY : NAN;
}

/* Published figures are the case's, so of several k they stand beside the one that speaks for it.
 */
static const char *published_beside(const Instance *instance, const char *key)
{
    const TaskResult *speaker = case_speaker(instance->of, instance->first->solver);
    return speaker == instance->first ? published_figure(instance->of, key) : NULL;
}

static void add_group_cells(Table *table, const GroupColumns *group, const Instance *instance)
{
    const FigureGroup *figure = &group->figure;
    guint first = table->cells->len;
    g_autofree double *scores = g_new(double, group->solvers->len);
    for (guint i = 0; i < group->solvers->len; i++) {
        const TaskResult *task = instance->by_solver[g_array_index(group->solvers, guint, i)];
        char *text = task ? figure->text(task, figure->column) : NULL;
        bool is_ranked = task && figure->is_ranked;
        double value = is_ranked && !result_is_wrong(task) ? figure_value(task, figure->column)
                                                           : written_value(text);
        table_take_cell(table, is_ranked && !text ? g_strdup("-") : text, value);
        if (is_ranked)
            link_last_cell(table, task, figure->column);
        scores[i] = is_ranked ? score_of(task, figure->column) : NAN;
    }
    if (group->solvers->len > 1)
        table_mark_best(table, first, 1, scores, group->solvers->len);
    if (group->published_key)
        cell_as_written(table, published_beside(instance, group->published_key));
}

static bool any_is_swept(const GPtrArray *instances)
{
    for (guint i = 0; i < instances->len; i++)
        if (((const Instance *)instances->pdata[i])->is_swept)
            return true;
    return false;
}

/* NULL when none of the figures is known. */
static Table *lay_out(const Lineup *lineup, const char *title, const GArray *figures,
                      bool shows_answer)
{
    g_autoptr(Table) table = table_new(title);
    g_autoptr(GPtrArray) parameters = add_case_columns(table, lineup->tasks);
    bool shows_k = any_is_swept(lineup->instances);
    if (shows_k)
        table_add_column(table, "k asked", NULL, TABLE_FIGURE);
    table->key_columns = table->columns->len;
    if (shows_answer)
        table_add_column(table, "answer", NULL, TABLE_TEXT);
    g_autoptr(GArray) groups = g_array_new(false, false, sizeof(GroupColumns));
    g_array_set_clear_func(groups, clear_group_columns);
    for (guint i = 0; i < figures->len; i++) {
        GroupColumns group =
            add_group_columns(table, lineup, g_array_index(figures, FigureGroup, i));
        g_array_append_val(groups, group);
    }

    for (guint row = 0; row < lineup->instances->len; row++) {
        const Instance *instance = lineup->instances->pdata[row];
        add_case_cells(table, instance->first, parameters);
        if (shows_k)
            cell_as_written(table, instance->is_swept ? instance->first->k_asked : NULL);
        if (shows_answer)
            table_take_cell(table, instance_answer(lineup->study, instance), NAN);
        for (guint i = 0; i < groups->len; i++)
            add_group_cells(table, &g_array_index(groups, GroupColumns, i), instance);
    }
    return table->columns->len > table->key_columns ? g_steal_pointer(&table) : NULL;
}

static bool is_repeated(const TaskResult *task)
{
    return task->summary.jobs > 1 && !isnan(task->summary.most_s);
}

static guint count_cases(const GPtrArray *instances)
{
    guint cases = 0;
    for (guint i = 0; i < instances->len; i++) {
        const Instance *instance = instances->pdata[i];
        cases += instance->first == instance->of->tasks->pdata[0];
    }
    return cases;
}

static void describe(Table *table, const Lineup *lineup, bool has_costs, bool has_circuits)
{
    g_autofree char *cases = counted(count_cases(lineup->instances), "case");
    GString *caption = g_string_new(cases);
    if (has_costs) {
        append_repetitions(caption, lineup->tasks);
        append_limits(caption, lineup->tasks);
        if (any_result(lineup->tasks, is_repeated))
            table_add_note(table, "spread: the longest time less the shortest, over the median.");
        add_time_notes(table, lineup->tasks);
        add_program_notes(table, lineup->study, lineup->tasks);
    } else {
        g_string_append_c(caption, '.');
    }
    if (has_circuits)
        append_verification(caption, lineup->tasks);
    table->caption = g_string_free(caption, false);
    if (lineup->has_rivals)
        table_add_note(table, BEST_NOTE);
    add_study_notes(table, lineup->study);
}

static void add_table(GPtrArray *tables, const Lineup *lineup, const char *title, bool has_costs,
                      bool has_circuits)
{
    g_autoptr(GArray) figures = g_array_new(false, false, sizeof(FigureGroup));
    if (has_costs)
        add_cost_groups(figures);
    if (has_circuits)
        add_circuit_groups(figures, lineup->study, lineup->published_keys, lineup->instances);
    Table *table = lay_out(lineup, title, figures, has_costs);
    if (!table)
        return;
    describe(table, lineup, has_costs, has_circuits);
    g_ptr_array_add(tables, table);
}

void add_solver_tables(GPtrArray *tables, const Study *study, const char *title,
                       const GPtrArray *published_keys, const GPtrArray *instances)
{
    g_autoptr(GPtrArray) tasks = tasks_on(study, instances);
    g_autoptr(GArray) solvers = solvers_on(study, instances);
    Lineup lineup = {study, published_keys, instances, tasks, solvers->len > 1};
    g_autofree char *circuits = g_strconcat(title, ", circuits", NULL);
    add_table(tables, &lineup, title, true, !lineup.has_rivals);
    if (lineup.has_rivals)
        add_table(tables, &lineup, circuits, false, true);
}
