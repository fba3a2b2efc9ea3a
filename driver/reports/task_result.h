/* What became of a task: one solver on one case and one k, over its repetitions. */
#ifndef REPORTS_TASK_RESULT_H
#define REPORTS_TASK_RESULT_H

#include "results/summary.h"

/* What the times in `solve_s` are. */
typedef enum {
    CLOCK_WALL,
    CLOCK_CPU,
} Clock;

/* The label of an axis: "time [s]" or "CPU time [s]". */
const char *time_label(Clock clock);

typedef struct {
    const char *folder; /* of its study */
    Clock clock;
    const char *suite;
    const char *name;
    const char *params;
    const char *k_asked;
    const char *solver;
    const char *frontier; /* the name of its parameter, or NULL */
    bool is_skipped;      /* it lies beyond that, has no jobs, and counts as a time-out */
    bool names_solver;    /* its study has a solver other than the default one */
    GPtrArray *jobs;      /* Row, which the study owns */
    Summary summary;
    Status status;
    bool is_disputed;  /* its answer is unconfirmed, and so is another solver's that excludes it */
    bool is_contested; /* the solvers disagree on its instance; known once the suites are read */
    double limit_s;    /* INFINITY for none and NAN if unknown, like the next two */
    double cpu_limit_s;
    double limit_mb;
    double timed_out_s; /* the time that a time-out is known to exceed; else NAN */
} TaskResult;

/* The jobs' tasks in the order of their first jobs, in an array that owns them. Their limits are
 * still to be found. */
GPtrArray *task_results_of(const GPtrArray *jobs, const char *folder, Clock clock);

/* Sets of TaskResult, told apart by suite, case and parameters; tasks also by k and solver. */
GHashTable *case_set_new(void);
GHashTable *task_set_new(void);

/* A column of summary.csv, or one of runs.csv in the job that is shown. NAN where it is unknown. */
double result_figure(const TaskResult *task, const char *column);
const char *result_text(const TaskResult *task, const char *column);

/* Whether any TaskResult of the array passes the test. */
bool any_result(const GPtrArray *tasks, bool (*test)(const TaskResult *));

bool result_is_disturbed(const TaskResult *task);
bool result_is_verified(const TaskResult *task);
bool result_is_contradicted(const TaskResult *task);

/* Whether any of its jobs has that verdict. */
bool result_is_wrong(const TaskResult *task);

/* Whether it has an answer that is neither wrong nor disputed. */
bool result_is_solved(const TaskResult *task);

/* Its status, or "wrong" where its verdict is, or "skipped". */
const char *result_outcome(const TaskResult *task);

/* The limit that its time is scored against; INFINITY for none, and NAN if unknown. */
double result_time_limit(const TaskResult *task);

/* Where a plot draws a time-out; NAN for any other task. */
double result_time_out_place(const TaskResult *task);

/* Whether the job's `contradicts` names the solver. */
bool is_contradicted_by(const Row *job, const char *solver);

/* "P8 b=4", with "k=2" unless the least k was asked for, and "by rival" if it names its solver. */
char *result_title(const TaskResult *task);

/* "amba/P8 b=4", which names its instance among all suites' and is the same for every solver. */
char *instance_title(const TaskResult *task);

/* The parameters as name, value, name, value... */
GStrv result_params(const TaskResult *task);

/* Whether the answer is that no shield exists. */
bool is_negative(Status status);

/* Whether time or memory ran out. What is neither this nor an answer is a failure. */
bool is_at_limit(Status status);

#endif
