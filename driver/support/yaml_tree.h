/* A YAML file as a tree that remembers where each node was written. Aliases and merge keys (<<)
 * are resolved, keys are unique scalars, and all text is UTF-8 without NUL. */
#ifndef SUPPORT_YAML_TREE_H
#define SUPPORT_YAML_TREE_H

#include "support/block_pool.h"

#include <stdbool.h>

enum {
    YAML_MAX_DEPTH = 32,
    YAML_MAX_NODES = 4000000, /* with every alias expanded */
    YAML_BYTES_PER_NODE = 64, /* longer text counts as several */
};

typedef enum {
    YAML_NULL, /* nothing, ~ or null */
    YAML_SCALAR,
    YAML_LIST,
    YAML_MAP,
} YamlKind;

typedef struct YamlNode YamlNode;
struct YamlNode {
    YamlKind kind;
    guint line; /* from 1, like the column */
    guint column;
    guint count;            /* of a list's items or a map's pairs; otherwise 0 */
    const char *text;       /* as written; NULL for a list or a map */
    const YamlNode **items; /* a list's items or a map's values, in the file's order */
    const YamlNode **keys;  /* a map's keys */
};

typedef struct {
    char *path;
    char *text;           /* the decoded file */
    const YamlNode *root; /* YAML_NULL for an empty file */
    BlockPool nodes;
    GStringChunk *scalars;
} YamlTree;

YamlTree *yaml_tree_read(const char *path, GError **error);
YamlTree *yaml_tree_parse(const char *path, const char *decoded, GError **error);
void yaml_tree_free(YamlTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(YamlTree, yaml_tree_free)

/* NULL when `map` is NULL, is no map or lacks the key. */
const YamlNode *yaml_lookup(const YamlNode *map, const char *key);

/* NULL also when the value is no scalar. */
const char *yaml_lookup_text(const YamlNode *map, const char *key);

/* Sets an error that shows the node's line with a caret, and returns false. */
bool yaml_blame(const YamlTree *tree, const YamlNode *node, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

#endif
