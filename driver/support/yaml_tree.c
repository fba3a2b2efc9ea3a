#include "support/yaml_tree.h"

#include "support/failure.h"
#include "support/yaml_advice.h"

#include <shieldsynth.h>
#include <yaml.h>

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(yaml_event_t, yaml_event_delete)

typedef struct {
    const YamlNode *node;
    size_t expanded; /* how many nodes an alias to it stands for */
} Anchor;

typedef struct {
    YamlTree *tree;
    yaml_parser_t parser;
    GHashTable *anchors; /* entered when complete, so that no alias can form a cycle */
    size_t expanded;
    GError **error;
} TreeReader;

static const YamlNode *read_node(TreeReader *reader, const yaml_event_t *event, int depth);

static YamlNode place_of(yaml_mark_t mark)
{
    return (YamlNode){.line = (guint)mark.line + 1, .column = (guint)mark.column + 1};
}

static bool next_event(TreeReader *reader, yaml_event_t *event)
{
    if (yaml_parser_parse(&reader->parser, event))
        return true;
    YamlAdvice advice = yaml_advise(&reader->parser, reader->tree->text);
    g_autofree char *cause = advice.cause;
    YamlNode place = place_of(advice.mark);
    return yaml_blame(reader->tree, &place, reader->error, "%s", cause);
}

/* One block holds the node and its children's addresses. */
static YamlNode *add_node(TreeReader *reader, YamlNode header, GPtrArray *items, GPtrArray *keys)
{
    guint count = items ? items->len : 0;
    YamlNode *node = block_pool_take(&reader->tree->nodes,
                                     sizeof *node + sizeof(void *) * count * (keys ? 2 : 1));
    *node = header;
    node->count = count;
    node->items = (const YamlNode **)(node + 1);
    node->keys = keys ? node->items + count : NULL;
    for (guint i = 0; i < count; i++) {
        node->items[i] = items->pdata[i];
        if (keys)
            node->keys[i] = keys->pdata[i];
    }
    return node;
}

static const YamlNode *read_scalar(TreeReader *reader, const yaml_event_t *event, YamlNode header)
{
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL", NULL};
    const char *text = (const char *)event->data.scalar.value;
    if (!g_utf8_validate_len(text, event->data.scalar.length, NULL)) {
        yaml_blame(reader->tree, &header, reader->error, "a value cannot hold a NUL character");
        return NULL;
    }
    bool is_null = event->data.scalar.plain_implicit && g_strv_contains(nulls, text);
    header.kind = is_null ? YAML_NULL : YAML_SCALAR;
    header.text = g_string_chunk_insert(reader->tree->scalars, text);
    return add_node(reader, header, NULL, NULL);
}

static bool read_children(TreeReader *reader, GPtrArray *children, int depth)
{
    for (;;) {
        g_auto(yaml_event_t) event = {0};
        if (!next_event(reader, &event))
            return false;
        if (event.type == YAML_SEQUENCE_END_EVENT || event.type == YAML_MAPPING_END_EVENT)
            return true;
        const YamlNode *child = read_node(reader, &event, depth + 1);
        if (!child)
            return false;
        g_ptr_array_add(children, (void *)child);
    }
}

typedef struct {
    GPtrArray *keys;
    GPtrArray *values;
    GHashTable *seen; /* a key's text -> its node */
} Pairs;

static void add_pair(Pairs *pairs, const YamlNode *key, const YamlNode *value)
{
    g_hash_table_insert(pairs->seen, (void *)key->text, (void *)key);
    g_ptr_array_add(pairs->keys, (void *)key);
    g_ptr_array_add(pairs->values, (void *)value);
}

static bool merge_pairs(TreeReader *reader, Pairs *pairs, const YamlNode *source)
{
    if (source->kind != YAML_LIST && source->kind != YAML_MAP)
        return yaml_blame(reader->tree, source, reader->error,
                          "'<<' merges mappings, as in '<<: *anchor'");
    for (guint i = 0; i < source->count; i++) {
        if (source->kind == YAML_LIST) {
            if (!merge_pairs(reader, pairs, source->items[i]))
                return false;
        } else if (!g_hash_table_contains(pairs->seen, source->keys[i]->text)) {
            add_pair(pairs, source->keys[i], source->items[i]);
        }
    }
    return true;
}

static const YamlNode *make_map(TreeReader *reader, YamlNode header, const GPtrArray *children)
{
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    Pairs pairs = {keys, values, seen};
    const YamlNode *merged = NULL;
    for (guint i = 0; i + 1 < children->len; i += 2) {
        const YamlNode *key = children->pdata[i];
        if (!key->text) {
            yaml_blame(reader->tree, key, reader->error,
                       "a key must be plain text; put quotes around text with { or [ in it");
            return NULL;
        }
        const YamlNode *earlier = g_hash_table_lookup(seen, key->text);
        if (earlier) {
            yaml_blame(reader->tree, key, reader->error,
                       "duplicate key '%s'; it is already given on line %u", key->text,
                       earlier->line);
            return NULL;
        }
        if (g_str_equal(key->text, "<<")) {
            g_hash_table_insert(seen, (void *)key->text, (void *)key);
            merged = children->pdata[i + 1];
        } else {
            add_pair(&pairs, key, children->pdata[i + 1]);
        }
    }
    if (merged && !merge_pairs(reader, &pairs, merged))
        return NULL;
    header.kind = YAML_MAP;
    return add_node(reader, header, values, keys);
}

static const YamlNode *read_collection(TreeReader *reader, bool is_map, YamlNode header, int depth)
{
    if (depth >= YAML_MAX_DEPTH) {
        yaml_blame(reader->tree, &header, reader->error,
                   "nested deeper than the limit of %d levels", YAML_MAX_DEPTH);
        return NULL;
    }
    g_autoptr(GPtrArray) children = g_ptr_array_new();
    if (!read_children(reader, children, depth))
        return NULL;
    if (is_map)
        return make_map(reader, header, children);
    header.kind = YAML_LIST;
    return add_node(reader, header, children, NULL);
}

static bool count_nodes(TreeReader *reader, const YamlNode *place, size_t count)
{
    reader->expanded += count;
    return reader->expanded <= YAML_MAX_NODES ||
           yaml_blame(reader->tree, place, reader->error,
                      "with its aliases expanded, the file is over the limit of %d values",
                      YAML_MAX_NODES);
}

static const YamlNode *read_alias(TreeReader *reader, const char *name, const YamlNode *place)
{
    const Anchor *anchor = g_hash_table_lookup(reader->anchors, name);
    if (!anchor) {
        yaml_blame(reader->tree, place, reader->error,
                   "no anchor '&%s' ends before this alias; if this is text, put it in quotes",
                   name);
        return NULL;
    }
    return count_nodes(reader, place, anchor->expanded) ? anchor->node : NULL;
}

static const char *anchor_of(const yaml_event_t *event)
{
    if (event->type == YAML_SCALAR_EVENT)
        return (const char *)event->data.scalar.anchor;
    if (event->type == YAML_MAPPING_START_EVENT)
        return (const char *)event->data.mapping_start.anchor;
    return (const char *)event->data.sequence_start.anchor;
}

/* libyaml takes the "!p" of `case: !p until q` for a tag, which would silently lose it. */
static bool has_local_tag(const yaml_event_t *event)
{
    return event->type == YAML_SCALAR_EVENT && event->data.scalar.tag &&
           event->data.scalar.tag[0] == '!';
}

static const YamlNode *read_node(TreeReader *reader, const yaml_event_t *event, int depth)
{
    YamlNode place = place_of(event->start_mark);
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(reader, (const char *)event->data.alias.anchor, &place);
    if (has_local_tag(event)) {
        yaml_blame(reader->tree, &place, reader->error,
                   "put quotes around text that starts with !");
        return NULL;
    }
    size_t before = reader->expanded;
    size_t length = event->type == YAML_SCALAR_EVENT ? event->data.scalar.length : 0;
    if (!count_nodes(reader, &place, 1 + length / YAML_BYTES_PER_NODE))
        return NULL;
    const YamlNode *node =
        event->type == YAML_SCALAR_EVENT
            ? read_scalar(reader, event, place)
            : read_collection(reader, event->type == YAML_MAPPING_START_EVENT, place, depth);
    if (node && anchor_of(event)) {
        Anchor anchor = {node, reader->expanded - before};
        g_hash_table_insert(reader->anchors, g_strdup(anchor_of(event)),
                            g_memdup2(&anchor, sizeof anchor));
    }
    return node;
}

static bool read_stream(TreeReader *reader)
{
    static const YamlNode nothing = {.kind = YAML_NULL, .line = 1, .column = 1, .text = ""};
    reader->tree->root = &nothing;
    for (;;) {
        g_auto(yaml_event_t) event = {0};
        if (!next_event(reader, &event))
            return false;
        if (event.type == YAML_STREAM_END_EVENT)
            return true;
        if (event.type == YAML_STREAM_START_EVENT || event.type == YAML_DOCUMENT_START_EVENT ||
            event.type == YAML_DOCUMENT_END_EVENT)
            continue;
        const YamlNode *root = read_node(reader, &event, 0);
        if (!root)
            return false;
        if (root->kind == YAML_NULL)
            continue;
        if (reader->tree->root != &nothing)
            return yaml_blame(reader->tree, root, reader->error,
                              "this is a second document; a file holds only one");
        reader->tree->root = root;
    }
}

/* libyaml refuses a tab even on a line that has nothing, or only a comment, to indent. */
static void replace_idle_tabs(char *text)
{
    for (char *line = text; *line; line = strchrnul(line, '\n'), line += *line != 0) {
        size_t indent = strspn(line, " \t");
        if (line[indent] == '\n' || line[indent] == '#')
            memset(line, ' ', indent);
    }
}

YamlTree *yaml_tree_read(const char *path, GError **error)
{
    char *message = NULL;
    size_t size = 0;
    char *bytes = shieldsynth_read_file(path, &size, &message);
    g_autofree char *text = bytes ? shieldsynth_decode_text(path, bytes, size, &message) : NULL;
    g_free(bytes);
    if (!text) {
        fail_with_message(error, message);
        return NULL;
    }
    return yaml_tree_parse(path, text, error);
}

YamlTree *yaml_tree_parse(const char *path, const char *decoded, GError **error)
{
    char *text = g_strdup(decoded);
    replace_idle_tabs(text);
    g_autoptr(YamlTree) tree = g_new0(YamlTree, 1);
    tree->path = g_strdup(path);
    tree->text = text;
    tree->scalars = g_string_chunk_new(4096);

    g_autoptr(GHashTable) anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    TreeReader reader = {.tree = tree, .anchors = anchors, .error = error};
    yaml_parser_initialize(&reader.parser);
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)text, strlen(text));
    bool is_read = read_stream(&reader);
    yaml_parser_delete(&reader.parser);
    return is_read ? g_steal_pointer(&tree) : NULL;
}

void yaml_tree_free(YamlTree *tree)
{
    g_free(tree->path);
    g_free(tree->text);
    block_pool_clear(&tree->nodes);
    g_string_chunk_free(tree->scalars);
    g_free(tree);
}

const YamlNode *yaml_lookup(const YamlNode *map, const char *key)
{
    for (guint i = 0; map && map->kind == YAML_MAP && i < map->count; i++)
        if (g_str_equal(map->keys[i]->text, key))
            return map->items[i];
    return NULL;
}

const char *yaml_lookup_text(const YamlNode *map, const char *key)
{
    const YamlNode *value = yaml_lookup(map, key);
    return value && value->kind == YAML_SCALAR ? value->text : NULL;
}

bool yaml_blame(const YamlTree *tree, const YamlNode *node, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return fail_with_message(
        error, shieldsynth_blame(tree->path, tree->text, node->line, node->column, cause));
}
