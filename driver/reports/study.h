/* A result folder, read from its files alone. It may be unfinished, moved or saved again. */
#ifndef REPORTS_STUDY_H
#define REPORTS_STUDY_H

#include "reports/record.h"
#include "support/yaml_tree.h"

typedef struct {
    const char *name;
    GPtrArray *cases;          /* Record, never none */
    GPtrArray *published_keys; /* in the order of their columns */
} StudySuite;

typedef struct {
    char *folder;
    char *label; /* what a reader knows the folder by; its last name at first */
    YamlTree *meta;
    GPtrArray *runs;   /* Record, one for each row of runs.csv */
    GPtrArray *jobs;   /* Record, one for each job */
    GPtrArray *suites; /* StudySuite, once they are read */
    bool was_cut;      /* one of its files ends within a row */
    GStringChunk *strings;
} Study;

/* Reads meta.yaml and runs.csv. */
Study *study_read(const char *folder, GError **error);

/* Also reads summary.csv and tables/. */
Study *study_read_with_suites(const char *folder, GError **error);

void study_free(Study *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Study, study_free)

/* A number at the top level of meta.yaml, or NAN. */
double study_figure(const Study *study, const char *key);

/* The configuration's name. */
const char *study_name(const Study *study);

/* How many items a list at the top level of meta.yaml has. */
guint study_count(const Study *study, const char *key);

/* The processors' models, joined by "and". */
char *study_processors(const Study *study);

/* "1.0.0 (commit 0a5e132abcde)" */
char *study_version(const Study *study);

/* The configuration as it was written, or NULL. */
const char *study_configuration(const Study *study);

/* Whether the same solver was given the same work in both. */
bool study_repeats(const Study *study, const Study *other);

/* A sentence about what is missing, or NULL when the study is complete. */
char *study_gaps(const Study *study);

#endif
