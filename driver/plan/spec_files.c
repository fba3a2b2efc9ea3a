/* The keys that name specification files. */
#include "plan/building.h"
#include "support/file_pattern.h"

#include <errno.h>
#include <unistd.h>

/* Splits a path of the configuration into the folder that it is relative to, and the rest. */
static char *base_of(const PlanBuilder *builder, const char **path)
{
    if (g_path_is_absolute(*path))
        return g_strdup("");
    if (g_str_has_prefix(*path, "~/")) {
        *path += 1;
        return g_strdup(g_get_home_dir());
    }
    const char *config = builder->tree->path;
    const char *slash = strrchr(config, '/');
    if (slash)
        return g_strndup(config, (size_t)(slash - config) + 1);
    return g_strdup(g_str_equal(*path, "-") ? "./" : "");
}

char *path_in_configuration(const PlanBuilder *builder, const char *path)
{
    g_autofree char *base = base_of(builder, &path);
    return g_strconcat(base, path, NULL);
}

static char *advice_on_missing(const char *path)
{
    if (strpbrk(path, "*?"))
        return g_strdup("; a pattern belongs under 'each'");
    if (strchr(path, '\\'))
        return g_strdup("; separate folders with /");
    g_autofree char *folder_path = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    g_autoptr(GDir) folder = g_dir_open(folder_path, 0, NULL);
    g_autoptr(GStrvBuilder) listing = g_strv_builder_new();
    for (const char *other; folder && (other = g_dir_read_name(folder));)
        g_strv_builder_add(listing, other);
    g_auto(GStrv) names = g_strv_builder_end(listing);
    const char *nearest = shieldsynth_nearest_word(name, (const char *const *)names);
    return nearest ? g_strdup_printf("; did you mean '%s'?", nearest)
                   : g_strdup("; paths are relative to the configuration file");
}

static bool refuse_file(PlanBuilder *builder, const YamlNode *node, const char *path,
                        const char *message)
{
    if (access(path, F_OK) == 0)
        return refuse(builder, node, "this file cannot be used (%s)", message);
    const char *cause = g_strerror(errno);
    g_autofree char *advice = advice_on_missing(path);
    return refuse(builder, node, "%s: %s%s", path, cause, advice);
}

static bool add_file(PlanBuilder *builder, const YamlNode *node, const char *path, GPtrArray *files)
{
    Plan *plan = builder->plan;
    SpecFile *file = g_hash_table_lookup(builder->files, path);
    if (!file) {
        g_autofree char *message = NULL;
        size_t size = 0;
        g_autofree char *bytes = shieldsynth_read_file(path, &size, &message);
        if (!bytes)
            return refuse_file(builder, node, path, message);
        g_autofree char *digest =
            g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, size);
        SpecFile read = {plan_keep_text(plan, path),
                         g_string_chunk_insert_len(plan->strings, bytes, (gssize)size), size,
                         plan_keep_text(plan, digest)};
        file = plan_keep(plan, &read, sizeof read);
        g_hash_table_insert(builder->files, (void *)file->path, file);
    }
    g_ptr_array_add(files, file);
    return true;
}

static bool add_named(PlanBuilder *builder, const YamlNode *node, GPtrArray *files)
{
    g_autofree char *path = path_in_configuration(builder, node->text);
    return add_file(builder, node, path, files);
}

static bool add_matching(PlanBuilder *builder, const YamlNode *node, GPtrArray *files)
{
    const char *rest = node->text;
    g_autofree char *base = base_of(builder, &rest);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GPtrArray) paths = files_matching(base, rest, &cause);
    if (!paths)
        return refuse(builder, node, "%s", cause->message);
    for (guint i = 0; i < paths->len; i++)
        if (!add_file(builder, node, paths->pdata[i], files))
            return false;
    return paths->len > 0 ||
           refuse(builder, node,
                  "no file matches %s%s; patterns are relative to the configuration file", base,
                  rest);
}

static bool read_files(PlanBuilder *builder, const YamlNode *node,
                       bool (*add)(PlanBuilder *, const YamlNode *, GPtrArray *),
                       const SpecFile *const **list)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    for (guint i = 0; i < item_count(node); i++)
        if (!need_scalar(builder, item_at(node, i), "a path") ||
            !add(builder, item_at(node, i), files))
            return false;
    *list = plan_keep_list(builder->plan, files);
    return true;
}

bool read_specs(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    return read_files(builder, node, add_named, &entry->specs);
}

bool read_valid(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    return read_files(builder, node, add_named, &entry->options.valid);
}

bool read_each(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    static const guint singly[] = {1, 0};
    entry->sizes = singly;
    return need_items(builder, node, "each") &&
           read_files(builder, node, add_matching, &entry->pool);
}

static bool read_sizes(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    guint most = list_length(entry->pool);
    guint count = node ? item_count(node) : most;
    g_autofree guint *sizes = g_new0(guint, count + 1);
    for (guint i = 0; i < count; i++) {
        sizes[i] = i + 1;
        if (node && !read_count(builder, item_at(node, i), "a subset's size", most, &sizes[i]))
            return false;
    }
    entry->sizes = plan_keep(builder->plan, sizes, (count + 1) * sizeof *sizes);
    return !node || need_items(builder, node, "sizes");
}

bool read_subsets(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    static const char example[] = "{of: [a.tlsf, b.tlsf, c.tlsf], sizes: [2, 3]}";
    if (!need_mapping(builder, node, "subsets", example))
        return false;
    for (guint i = 0; i < node->count; i++)
        if (!need_known(builder, node->keys[i], "key", (const char *[]){"of", "sizes", NULL}))
            return false;
    const YamlNode *of = yaml_lookup(node, "of");
    if (!of)
        return refuse(builder, node, "subsets needs 'of', as in %s", example);
    return need_items(builder, of, "of") && read_files(builder, of, add_named, &entry->pool) &&
           read_sizes(builder, yaml_lookup(node, "sizes"), entry);
}
