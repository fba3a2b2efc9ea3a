/* What answers a task: our own engine, or another program. */
#ifndef PLAN_SOLVER_H
#define PLAN_SOLVER_H

#include <glib.h>
#include <stdbool.h>

#define DEFAULT_SOLVER "default"

typedef struct {
    const char *key;
    const char *value;
} Pair;

/* Every list ends in NULL. */
typedef struct {
    const char *const *command; /* with its placeholders, and the program as an absolute path */
    const Pair *const *files;   /* the path and digest of the program, and of files that it names */
    const char *digest;         /* of all that is in this structure, but for those paths */
    const Pair *const *exits;   /* an exit status, and the status that it stands for */
    const Pair *const *patterns; /* a column, and the pattern whose group is its cell */
    bool reads_json;
} Program;

typedef struct {
    const char *name;
    const char *file_name;
    const Pair *const *settings; /* as they were written */
    const Program *program;      /* NULL for our own engine */
    guint index;
    bool is_listed; /* under `solvers`, unlike the one of a study without that key */
} StudySolver;

/* NULL when the list has no such key. */
const char *pair_value(const Pair *const *pairs, const char *key);

#endif
