/* A study, from its configuration down to its jobs.
 *
 * A suite holds cases, one for each name and choice of parameters. A case is asked one task for
 * each k and solver, and a job is one repetition of a task. The plan owns everything that it points
 * to, and every list without a count ends in NULL. */
#ifndef PLAN_PLAN_H
#define PLAN_PLAN_H

#include "plan/expectation.h"
#include "plan/solver.h"
#include "support/yaml_tree.h"

enum {
    PLAN_MAX_JOBS = 1000000,
    PLAN_MAX_PARAMS = 64,
    PLAN_MAX_SOLVERS = 64,
    PLAN_MAX_FILE_USES = 20000000, /* the sum over all cases of their numbers of files */
};

/* Read once, so that an edit during the run changes nothing. */
typedef struct {
    const char *path;
    const char *bytes;
    size_t size;
    const char *digest;
} SpecFile;

typedef struct {
    double seconds; /* INFINITY for no limit, like the others */
    double bytes;
    double cpu_seconds;
} Limits;

/* What an entry of the configuration asks for, with the defaults filled in. */
typedef struct {
    const Pair *const *settings; /* the engine's but k, canonical, where they are not its default */
    const SpecFile *const *valid;
    const char *const *formats;
    Limits limits;
    guint repeat;
    const Expectation *const *expect;
    const Pair *const *published;
    const char *frontier; /* the name of its parameter, or NULL */
} Options;

/* A row of `answers`. */
typedef struct {
    bool is_realizable;
    double k;          /* the least; INFINITY where there is none, and NAN where it is unknown */
    const char *place; /* "known.csv:3" */
} KnownAnswer;

#define UNKNOWN_PLACE G_MAXUINT

/* What a plan that was read from a result folder knows of a task, in place of its files. */
typedef struct {
    const char *question; /* task_question() */
    guint place;          /* its index in the plan of the whole configuration */
} TaskOrigin;

/* The shieldbench that runs a study. */
typedef struct {
    const char *version;
    const char *commit;
    const char *solver; /* the digest of the engine's build */
} Build;

typedef struct Case Case;
typedef struct Task Task;

typedef struct {
    const char *name;
    const char *file_name;
    GPtrArray *cases;
    guint job_count;
    guint unlisted_cases; /* as for the plan's tasks */
} Suite;

struct Case {
    const Suite *suite;
    const char *name;
    const char *params; /* "b=4 n=2" */
    const SpecFile *const *specs;
    Task *tasks;
    Task *last_task;
};

struct Task {
    const Case *of;
    const StudySolver *solver;
    const char *k;
    const Options *options;
    const KnownAnswer *known; /* may be NULL */
    const char *file_name;    /* of its circuits, without folder or extension */
    guint line;               /* of its entry in the configuration */
    guint index;
    guint first_job;     /* its repetitions are the jobs from this one on */
    Task *next;          /* of the same case */
    const Task *smaller; /* with the next, its neighbours on a frontier's line, or NULL */
    const Task *larger;
    const TaskOrigin *origin; /* NULL in a plan that was read from its configuration */
};

typedef struct {
    const Task *task;
    guint repetition; /* from 0 */
} Job;

typedef struct {
    const char *name;
    const char *path;
    char *text;
    GPtrArray *solvers;
    GPtrArray *suites;
    GPtrArray *tasks; /* in the configuration's order */
    guint job_count;
    guint unlisted_tasks; /* those of parts that a result folder lacks */
    Build build;
    GPtrArray *warnings; /* whole messages */
    GHashTable *task_set;
    GStringChunk *strings;
    BlockPool objects;
} Plan;

Plan *plan_read(const char *path, GError **error);
void plan_free(Plan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plan, plan_free)

/* By their contents, in order. */
bool same_files(const SpecFile *const *some, const SpecFile *const *others);

/* Under other rules, or with other valid properties, another answer can be right. */
bool pose_same_game(const Options *one, const Options *other);

/* Of a list that ends in NULL. */
guint list_length(const void *list);

/* NULL when the plan has no task of that name. */
const Task *plan_find(const Plan *plan, const char *suite, const char *name, const char *params,
                      const char *k, const char *solver);

/* NULL when the plan has no solver of that name. */
const StudySolver *plan_find_solver(const Plan *plan, const char *name);

/* How many cores each of its jobs takes. */
guint task_cores(const Task *task);

/* A guess by the configuration alone: larger parameters and a larger k tend to take longer. */
double task_size(const Task *task);

/* "amba/G1+2 b=4 k=2 by quick", on one line, for messages. The default solver is not named. */
char *task_title(const Task *task);

/* The job's line in `shieldbench plan`, without its end. */
char *job_line(Job job);

/* By job, whether its line holds the text or matches it as a regular expression. Fails when none
 * does. */
bool *choose_jobs(const Plan *plan, const char *pattern, GError **error);

/* Its place among the plan's jobs. */
guint job_index(Job job);

/* A digest of what the solver is: the engine's build, or the program and how it is run. */
const char *solver_digest(const StudySolver *solver);

/* The same for the build that the plan is of. */
const char *solver_build_in(const Plan *plan, const StudySolver *solver);

/* A digest of all that the answer depends on: the names, settings, files and solver. The
 * limits are left out unless a program is told them, since a change to them spares the jobs that
 * stayed within both. */
char *task_identity(const Task *task);

/* The same without the solver's build, after "any:". */
char *task_question(const Task *task);

/* For a program's task: a digest of all that decides how the program is started. A result with
 * this identity can be read again from its log. */
char *start_identity(const Task *task);

/* What task_identity() would be, if the program were read as that solver's mapping says. */
char *identity_with_reading(const Task *task, const YamlNode *mapping);

#endif
