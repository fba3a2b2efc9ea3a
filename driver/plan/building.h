/* What the files that turn a configuration into a plan share. */
#ifndef PLAN_BUILDING_H
#define PLAN_BUILDING_H

#include "plan/plan.h"
#include "support/yaml_tree.h"

typedef struct {
    Plan *plan;
    const YamlTree *tree;
    GHashTable *files; /* path -> SpecFile */
    GError **error;
} Builder;

/* Blames a node of the configuration, and is false. */
#define refuse(builder, node, ...) yaml_blame((builder)->tree, node, (builder)->error, __VA_ARGS__)

typedef struct {
    const char *name;
    const char *const *values;
} Sweep;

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
} Entry;

/* plan.c */

Plan *plan_new(void);
const char *plan_keep_text(Plan *plan, const char *text);
void *plan_keep(Plan *plan, const void *block, size_t size);
const void *plan_keep_list(Plan *plan, const GPtrArray *items);
guint list_length(const void *list);
guint case_hash(const void *study_case);
gboolean case_equal(const void *a, const void *b);

/* values.c: where a list is expected, one value will do. */

guint item_count(const YamlNode *node);
const YamlNode *item_at(const YamlNode *node, guint index);
bool need_scalar(Builder *builder, const YamlNode *node, const char *what);
bool need_items(Builder *builder, const YamlNode *node, const char *what);
bool need_mapping(Builder *builder, const YamlNode *node, const char *what, const char *example);
bool need_known(Builder *builder, const YamlNode *node, const char *what, const char *const *words);
bool read_count(Builder *builder, const YamlNode *node, const char *what, guint most, guint *count);

/* entry.c */

Entry entry_with_nothing_set(void);

/* Each key of the mapping replaces what the entry held for it. */
bool read_entry(Builder *builder, const YamlNode *mapping, Entry *entry);

/* checks.c */

bool read_expect(Builder *builder, const YamlNode *node, Entry *entry);
bool read_published(Builder *builder, const YamlNode *node, Entry *entry);

/* spec_files.c */

bool read_specs(Builder *builder, const YamlNode *node, Entry *entry);
bool read_valid(Builder *builder, const YamlNode *node, Entry *entry);
bool read_each(Builder *builder, const YamlNode *node, Entry *entry);
bool read_subsets(Builder *builder, const YamlNode *node, Entry *entry);

/* plan_size.c */

bool check_plan_size(Builder *builder, const GPtrArray *entries);

/* expand.c */

bool expand_entries(Builder *builder, const GPtrArray *entries);

#endif
