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

/* How a program's ending and output become a result. Every list ends in NULL, as below. */
typedef struct {
    const Pair *const *exits;    /* an exit status, and the status that it stands for */
    const Pair *const *outputs;  /* a pattern, and the status that a match stands for */
    const Pair *const *patterns; /* a column, and the pattern whose group is its cell */
    bool reads_json;
    bool prefers_output; /* a match there wins over any on standard error */
} Reading;

typedef struct Program Program;
struct Program {
    const char *const *command; /* with its placeholders, and the program as an absolute path */
    const Pair *const *environment;
    const char *const *placeholders; /* the names that those two use */
    const char *folder;              /* of the configuration: absolute, and ending in a slash */
    /* Each of the next two pairs an absolute path with a digest. */
    const Pair *const *files;      /* the program, its scripts and `files`, which must not change */
    const Pair *const *data_files; /* others that an argument names, which the program may write */
    const char *const *listed;     /* `files` as it was written */
    double grace_s;
    guint cores;
    Reading reading;
    const Program *version;      /* the command that prints it, or NULL */
    const char *const *digested; /* the texts that `digest` is made of, but for the reading's */
    const char *reading_digest;
    const char *digest;       /* of the command, the environment, the files and the reading */
    const char *start_digest; /* the same without the reading and the data files */
};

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

bool uses_placeholder(const Program *program, const char *name);

#endif
