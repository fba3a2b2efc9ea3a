#include "reports/tables/notes.h"

#include "reports/study_facts.h"
#include "reports/tables/captions.h"
#include "reports/tables/cells.h"

static bool has_published_column(const Table *table)
{
    for (guint column = 0; column < table->columns->len; column++)
        if (table_column(table, column)->kind == TABLE_REFERENCE)
            return true;
    return false;
}

void add_study_notes(Table *table, const Study *study)
{
    g_autofree char *machine = machine_caption(study);
    g_autofree char *version = study_version(study);
    table_take_note(table, g_strdup_printf("Measured on %s, by shieldbench %s.", machine, version));
    if (study->clock == CLOCK_CPU)
        table_add_note(table,
                       "Times are CPU seconds of all of a job's processes, without our check.");
    if (has_published_column(table))
        table_add_note(table,
                       "publ.: the published figure. Published times come from another machine.");
    if (study_mixes_builds(study))
        table_add_note(table, MIXED_BUILDS_NOTE);
    char *gaps = study_gaps(study);
    if (gaps)
        table_take_note(table, gaps);
}

static bool is_timed_from_outside(const TaskResult *task)
{
    return is_answer(task->status) && task->names_solver &&
           row_number(task->summary.shown, "solve_s") == result_figure(task, "wall_s");
}

static bool is_timed_from_inside(const TaskResult *task)
{
    return is_answer(task->status) && !is_timed_from_outside(task);
}

static bool is_memory_uneven(const Study *study, const GPtrArray *tasks)
{
    bool has_program = false;
    bool has_own_check = false;
    for (guint i = 0; i < tasks->len; i++) {
        const TaskResult *task = tasks->pdata[i];
        bool is_program = study_digest_of(study, task->solver);
        has_program |= is_program;
        has_own_check |= !is_program && result_is_verified(task);
    }
    return has_program && has_own_check;
}

void add_program_notes(Table *table, const Study *study, const GPtrArray *tasks)
{
    if (any_result(tasks, is_timed_from_outside) && any_result(tasks, is_timed_from_inside))
        table_add_note(table, "The time of a program that reports none includes its start and "
                              "exit; the other times do not.");
    if (is_memory_uneven(study, tasks))
        table_add_note(table, "The memory of the built-in solver includes verification; that of "
                              "a program does not.");
}

void add_time_notes(Table *table, const GPtrArray *tasks)
{
    if (any_result(tasks, finished_in_part))
        table_add_note(table, "a/b: a of b repetitions finished. The others count as longer than "
                              "any time.");
    if (any_result(tasks, result_is_disturbed))
        table_add_note(table, DOUBT_MARK ": a job was disturbed, so the time is doubtful.");
}
