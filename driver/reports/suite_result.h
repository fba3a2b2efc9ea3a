/* A study's tasks, arranged by suite, by case, and side by side. */
#ifndef REPORTS_SUITE_RESULT_H
#define REPORTS_SUITE_RESULT_H

#include "reports/study.h"

typedef struct {
    GPtrArray *tasks;      /* TaskResult, never none */
    GHashTable *published; /* key -> text; NULL when nothing is */
} CaseResult;

/* What solvers are compared on: a case, or, where a solver was asked for several k, each k. */
typedef struct {
    const CaseResult *of;
    const TaskResult *first;
    bool is_swept;                 /* it is one k of its case */
    const TaskResult *by_solver[]; /* for each of the study's solvers; NULL without a result */
} Instance;

typedef struct {
    const char *name;
    GPtrArray *cases;          /* CaseResult, never none */
    GPtrArray *instances;      /* Instance */
    GPtrArray *published_keys; /* in the order of their columns */
} SuiteResult;

/* study_read(), with `suites` filled in. Also reads tables/. */
Study *study_read_with_suites(const char *folder, Clock clock, GError **error);

/* The instances of all its suites, in an array that does not own them. */
GPtrArray *study_instances(const Study *study);

/* Their tasks, in an array that does not own them. */
GPtrArray *tasks_on(const Study *study, const GPtrArray *instances);

/* The indexes, as guint, of the study's solvers that have a result on any of the instances. */
GArray *solvers_on(const Study *study, const GPtrArray *instances);

/* The task that speaks for the case among the solver's, as in summary.csv, but a wrong one first.
 * NULL if it has none. */
const TaskResult *case_speaker(const CaseResult *of, const char *solver);

#endif
