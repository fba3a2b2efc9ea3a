#include "reports/tables/overview_tables.h"

#include "reports/tables/captions.h"
#include "reports/tables/cells.h"
#include "reports/wording.h"

#include <math.h>

Table *folders_table(const GPtrArray *studies)
{
    Table *table = table_new("Result folders");
    table_add_column(table, "folder", NULL, TABLE_TEXT);
    table_add_column(table, "jobs", NULL, TABLE_FIGURE);
    table_add_column(table, "solved", NULL, TABLE_FIGURE);
    table_add_column(table, "wall time [s]", NULL, TABLE_FIGURE);
    table_add_column(table, "machine", NULL, TABLE_TEXT);
    table_add_column(table, "version", NULL, TABLE_TEXT);
    for (guint i = 0; i < studies->len; i++) {
        const Study *study = studies->pdata[i];
        guint solved = 0;
        for (guint j = 0; j < study->jobs->len; j++)
            solved += record_is_solved(study->jobs->pdata[j]);
        double seconds = study_figure(study, "wall_s");
        table_add_text(table, study->label);
        table_take_cell(table, exact(study->jobs->len), study->jobs->len);
        table_take_cell(table, exact(solved), solved);
        table_take_cell(table, rounded(seconds), seconds);
        table_take_cell(table, machine_caption(study), NAN);
        table_take_cell(table, study_version(study), NAN);
    }
    return table;
}

static const struct {
    const char *heading;
    const char *subheading;
    Figure figure;
} JOB_FIGURES[] = {
    {"k", NULL, FIGURE_K},
    {"latches", NULL, FIGURE_LATCHES},
    {"gates", NULL, FIGURE_GATES},
    {"depth", NULL, FIGURE_DEPTH},
    {"time [s]", "median", FIGURE_SOLVE_S},
    {"time [s]", "least", FIGURE_SOLVE_MIN_S},
    {"time [s]", "most", FIGURE_SOLVE_MAX_S},
    {"MiB", NULL, FIGURE_PEAK_RSS_MB},
};

Table *jobs_table(const Study *study)
{
    Table *table = table_new("Jobs");
    table_add_column(table, "suite", NULL, TABLE_TEXT);
    table_add_column(table, "job", NULL, TABLE_TEXT);
    table_add_column(table, "status", NULL, TABLE_TEXT);
    for (size_t i = 0; i < G_N_ELEMENTS(JOB_FIGURES); i++)
        table_add_column(table, JOB_FIGURES[i].heading, JOB_FIGURES[i].subheading, TABLE_FIGURE);
    table_add_column(table, "verified", NULL, TABLE_TEXT);
    table_add_column(table, "message", NULL, TABLE_TEXT);
    for (guint j = 0; j < study->jobs->len; j++) {
        const Record *job = study->jobs->pdata[j];
        table_add_text(table, job->suite);
        table_take_cell(table, record_title(job), NAN);
        table_add_text(table, shieldsynth_status_name(job->status));
        for (size_t i = 0; i < G_N_ELEMENTS(JOB_FIGURES); i++)
            cell_figure(table, job, JOB_FIGURES[i].figure);
        cell_verified(table, job);
        table_add_text(table, job->message);
    }
    return table;
}
