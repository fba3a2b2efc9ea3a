/* What meta.yaml says about a study. */
#ifndef REPORTS_STUDY_FACTS_H
#define REPORTS_STUDY_FACTS_H

#include "reports/study.h"

/* A number at the top level of meta.yaml, or NAN. */
double study_figure(const Study *study, const char *key);

/* The configuration's name. */
const char *study_name(const Study *study);

/* How many items a list at the top level of meta.yaml has. */
guint study_count(const Study *study, const char *key);

/* The columns that solvers' `read` added, ending in NULL. The caller frees the array alone. */
const char **study_read_columns(const Study *study);

/* The processors' models, joined by "and". */
char *study_processors(const Study *study);

/* "1.0.0 (commit 0a5e132abcde)" */
char *study_version(const Study *study);

/* The configuration as it was written, or NULL. */
const char *study_configuration(const Study *study);

/* A solver's mapping under `solvers`, or NULL. */
const YamlNode *study_solver(const Study *study, const char *solver);

/* The digest of a solver's program; NULL for a setting of the built-in solver. */
const char *study_digest_of(const Study *study, const char *solver);

/* Whether the same solvers were given the same work in both. */
bool study_repeats(const Study *study, const Study *other);

/* Whether every job has a result, or was left out since its task had timed out. */
bool study_is_finished(const Study *study);

/* Whether a merge has joined results of several builds of one solver. */
bool study_mixes_builds(const Study *study);
#define MIXED_BUILDS_NOTE "The results were merged from different builds of a solver."

/* A sentence about what is missing, or NULL when the study is complete. */
char *study_gaps(const Study *study);

/* That sentence, and ones on wrong answers and contradictions, as far as they apply. */
GStrv study_warnings(const Study *study);

#endif
