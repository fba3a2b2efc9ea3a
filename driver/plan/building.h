/* What the files that turn a configuration into a plan share. */
#ifndef PLAN_BUILDING_H
#define PLAN_BUILDING_H

#include "plan/plan.h"
#include "support/engine.h"
#include "support/yaml_tree.h"

typedef struct AnswerTable AnswerTable;

typedef struct {
    Plan *plan;
    const YamlTree *tree;
    GHashTable *files;         /* path -> SpecFile */
    GHashTable *declared;      /* SpecFile -> the names of its parameters, or NULL if unknown */
    GHashTable *answer_tables; /* path -> AnswerTable */
    const YamlNode *solvers;   /* NULL without that key */
    GError **error;
} PlanBuilder;

/* Blames a node of the configuration, and is false. */
#define refuse(builder, node, ...) yaml_blame((builder)->tree, node, (builder)->error, __VA_ARGS__)

/* A parameter's values: a list, or else a range, which is not spelt out before the plan's size is
 * known. */
typedef struct {
    const char *name;
    const YamlNode *node;
    guint64 count;
    const gint64 *values;     /* 0 for a word */
    const char *const *texts; /* of a list */
    const YamlNode *word;     /* its first value that no specification could take, or NULL */
    gint64 first;
    guint step;
    guint times;
} Sweep;

/* What one solver makes of an entry. */
typedef struct {
    const StudySolver *solver;
    const char *const *ks;
    const Options *options;
} Variant;

/* One item of a suite's list. */
typedef struct {
    const YamlNode *node;
    Suite *suite;
    const char *name;             /* may be NULL */
    const SpecFile *const *specs; /* in every one of its cases */
    const SpecFile *const *pool;  /* from `each` or `subsets`; else NULL */
    const guint *sizes;           /* of the subsets of the pool that are cases; ends in 0 */
    const Sweep *const *params;
    const char *const *ks;
    Options options;
    const YamlNode *frontier; /* may be NULL */
    AnswerTable *answers;     /* may be NULL */
    guint64 solvers;          /* a bit for each that runs it */
    const Variant *const *variants;
} CaseEntry;

/* plan.c */

Plan *plan_new(void);
const char *plan_keep_text(Plan *plan, const char *text);
void *plan_keep(Plan *plan, const void *block, size_t size);
const void *plan_keep_list(Plan *plan, const GPtrArray *items);
Pair *plan_keep_pair(Plan *plan, const char *key, const char *value);
guint case_hash(const void *study_case);
gboolean case_equal(const void *a, const void *b);
guint task_hash(const void *task);
gboolean task_equal(const void *a, const void *b);

/* Numbers the task and its jobs, and lists it in the plan and the case. */
const Task *plan_add_task(Plan *plan, Case *of, Task made);

/* values.c: where a list is expected, one value will do. */

guint item_count(const YamlNode *node);
const YamlNode *item_at(const YamlNode *node, guint index);
bool need_scalar(PlanBuilder *builder, const YamlNode *node, const char *what);
bool need_items(PlanBuilder *builder, const YamlNode *node, const char *what);
bool need_mapping(PlanBuilder *builder, const YamlNode *node, const char *what,
                  const char *example);
bool need_known(PlanBuilder *builder, const YamlNode *node, const char *what,
                const char *const *words);
bool read_count(PlanBuilder *builder, const YamlNode *node, const char *what, guint most,
                guint *count);

/* entry.c */

CaseEntry entry_with_nothing_set(void);

/* Each key of the mapping replaces what the entry held for it. */
bool read_entry(PlanBuilder *builder, const YamlNode *mapping, CaseEntry *entry);

/* settings.c */

/* The value of a setting that has been read, with an item of a list on each line. */
char *setting_text(const YamlNode *node);

/* Reads one of the engine's settings. Where `key` is none, `other_keys` are suggested too. */
bool read_setting(PlanBuilder *builder, const YamlNode *key, const YamlNode *value,
                  const char *const *other_keys, CaseEntry *entry);

/* params.c */

bool read_params(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
gint64 sweep_value(const Sweep *sweep, guint64 index);
char *sweep_text(const Sweep *sweep, guint64 index);

/* Why no specification can take that value, or NULL. */
char *parameter_fault(const char *name, const char *value);

/* frontier.c */

bool read_frontier(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
bool check_frontier(PlanBuilder *builder, const CaseEntry *entry);

/* param_uses.c */

bool check_param_uses(PlanBuilder *builder, const CaseEntry *entry);

/* solvers.c */

/* `node` is NULL for a study without solvers of its own. */
bool read_solvers(PlanBuilder *builder, const YamlNode *node);
bool read_solver_choice(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
bool make_variants(PlanBuilder *builder, CaseEntry *entry);
bool has_only_programs(const CaseEntry *entry);

/* program.c */

const Program *read_program(PlanBuilder *builder, const YamlNode *mapping);

/* program_files.c: each adds what it reads to the draft's lists and to both of its digests. */

typedef struct {
    Program program;
    GPtrArray *files;
    GPtrArray *data_files;
    GPtrArray *digested;
    GChecksum *start_digest;
} ProgramDraft;

char *absolute_path(const PlanBuilder *builder, const char *text);
/* Makes the text a part of what the program is. */
void add_to_digests(PlanBuilder *builder, ProgramDraft *draft, const char *text);
bool read_command(PlanBuilder *builder, const YamlNode *node, const char *key, ProgramDraft *draft);
bool read_listed_files(PlanBuilder *builder, const YamlNode *node, ProgramDraft *draft);

/* reading.c */

/* The keys `exit`, `output` and `read` of a solver's mapping. */
bool read_reading(PlanBuilder *builder, const YamlNode *mapping, Reading *reading);

/* The digest of those texts, and then of the mapping's three keys. */
char *digest_with_reading(const char *const *texts, const YamlNode *mapping);

/* checks.c */

bool read_expect(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
bool read_published(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);

/* known_answers.c */

bool read_answers(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
void answer_table_free(AnswerTable *table);

/* Stores NULL where the table has no answer for the file. Fails where its row is ambiguous. */
bool find_known_answer(PlanBuilder *builder, AnswerTable *table, const SpecFile *file,
                       const KnownAnswer **known);

/* spec_files.c */

/* From the current folder, where `path` is from the configuration's. */
char *path_in_configuration(const PlanBuilder *builder, const char *path);

bool read_specs(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
bool read_valid(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
bool read_each(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);
bool read_subsets(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry);

/* plan_size.c */

bool check_plan_size(PlanBuilder *builder, const GPtrArray *entries);

/* expand.c */

bool expand_entries(PlanBuilder *builder, const GPtrArray *entries);

#endif
