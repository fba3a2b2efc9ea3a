/* A result folder as `merge` reads it: its tasks, and where in its journal their results are. */
#ifndef MERGE_SOURCE_H
#define MERGE_SOURCE_H

#include "results/store.h"

typedef struct SourceFolder SourceFolder;

/* A job's standing result. */
typedef struct {
    const SourceFolder *source; /* NULL when the job has none */
    const char *started;
    const char *build; /* of its solver */
    Row *reread;       /* what stands for the journal's row, if the log was read anew */
    off_t place;
    const Run *run;
    bool is_provisional; /* `run` would try it again, as it does an error */
    guint64 file_hash;   /* of the path of its first file; 0 when it has none */
} Found;

struct SourceFolder {
    char *folder;
    Plan *plan;       /* of the tasks that the folder knows, without their files */
    GRefString *text; /* of the configuration; interned, so that equal texts are one pointer */
    guint jobs;       /* of the whole study */
    Part part;
    off_t outlined; /* the journal's size when the outline was written */
    GArray *found;  /* Found, by job */
    GPtrArray *runs;
    const char *latest_start; /* of those, or "" */
    GPtrArray *notes;         /* lines about no one run, such as programs' versions */
    guint damaged_records;
};

SourceFolder *source_folder_new(const char *folder);
void source_folder_free(SourceFolder *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SourceFolder, source_folder_free)

Journal *source_folder_open_journal(const SourceFolder *source, GError **error);

/* The suite's case of that name, which is added to it if it is new. `cases` is the plan's set. */
Case *list_case(Plan *plan, GHashTable *cases, Suite *suite, const char *name, const char *params);

#endif
