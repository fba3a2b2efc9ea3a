/* A result folder, read from its files alone. It may be unfinished, moved or saved again. */
#ifndef REPORTS_STUDY_H
#define REPORTS_STUDY_H

#include "reports/task_result.h"
#include "support/csv_table.h"
#include "support/yaml_tree.h"

typedef struct {
    char *folder;
    char *label; /* what a reader knows the folder by; its last name at first */
    Clock clock;
    YamlTree *meta;
    GPtrArray *jobs;     /* Row, one for each row of runs.csv */
    GPtrArray *tasks;    /* TaskResult */
    GPtrArray *solvers;  /* the names of those with a result, in the configuration's order */
    GPtrArray *suites;   /* SuiteResult, once they are read */
    CsvTable *frontiers; /* NULL without any */
    GPtrArray *skipped;  /* Row, one for each task that those skipped */
    bool was_cut;        /* one of its files ends within a row */
} Study;

/* Reads meta.yaml, runs.csv and frontier.csv. */
Study *study_read(const char *folder, Clock clock, GError **error);
void study_free(Study *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Study, study_free)

/* Reads one of the folder's CSV files, as csv_table_read() does. */
CsvTable *study_read_csv(Study *study, const char *file, const char *const *required,
                         GError **error);

/* Whether any solver but "default" has a result. */
bool study_names_solvers(const Study *study);

#endif
