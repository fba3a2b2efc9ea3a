/* The top of a configuration: its name, solvers, defaults and suites. */
#include "plan/building.h"
#include "plan/frontier.h"
#include "support/file_name.h"

static bool read_defaults(PlanBuilder *builder, const YamlNode *node, CaseEntry *defaults)
{
    static const char *const own_keys[] = {"case", "each", "subsets", NULL};
    if (!need_mapping(builder, node, "defaults", "{timeout: 60s, verify: true}"))
        return false;
    for (guint i = 0; i < node->count; i++)
        if (g_strv_contains(own_keys, node->keys[i]->text))
            return refuse(builder, node->keys[i], "'%s' makes cases, so it belongs in a suite",
                          node->keys[i]->text);
    return read_entry(builder, node, defaults);
}

static bool read_case(PlanBuilder *builder, CaseEntry *entry)
{
    const YamlNode *node = entry->node;
    if (node->kind != YAML_MAP)
        return refuse(builder, node, "a case is a mapping, such as {case: G1, specs: g1.tlsf}");
    if (yaml_lookup(node, "each") && yaml_lookup(node, "subsets"))
        return refuse(builder, node, "'each' and 'subsets' cannot share an entry; make it two");
    if (!read_entry(builder, node, entry) || !make_variants(builder, entry))
        return false;
    if (!entry->pool && !*entry->specs && !pair_value(entry->options.settings, "f") &&
        !has_only_programs(entry))
        return refuse(builder, node,
                      "this case has no files; give it 'specs', 'each' or 'subsets'");
    if (!entry->pool && !*entry->specs && !entry->name)
        return refuse(builder, node, "a case without files needs a name; give it 'case'");
    return check_frontier(builder, entry) && check_param_uses(builder, entry);
}

static Suite *add_suite(Plan *plan, const char *name, GHashTable *file_names)
{
    g_autofree char *file_name = claim_file_name(file_names, name);
    Suite made = {plan_keep_text(plan, name), plan_keep_text(plan, file_name),
                  .cases = g_ptr_array_new()};
    Suite *suite = plan_keep(plan, &made, sizeof made);
    g_ptr_array_add(plan->suites, suite);
    return suite;
}

static bool read_suites(PlanBuilder *builder, const YamlNode *node, CaseEntry defaults,
                        GPtrArray *entries)
{
    if (node->kind != YAML_MAP || node->count == 0)
        return refuse(builder, node, "suites maps each suite's name to a list of its cases");
    g_autoptr(GHashTable) file_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < node->count; i++) {
        const YamlNode *name = node->keys[i];
        const YamlNode *cases = node->items[i];
        if (!*name->text)
            return refuse(builder, name, "a suite's name is empty");
        if (cases->kind != YAML_LIST || cases->count == 0)
            return refuse(builder, name, "a suite is a list of cases, each starting with '- '");
        defaults.suite = add_suite(builder->plan, name->text, file_names);
        for (guint j = 0; j < cases->count; j++) {
            CaseEntry *entry = plan_keep(builder->plan, &defaults, sizeof defaults);
            entry->node = cases->items[j];
            if (!read_case(builder, entry))
                return false;
            g_ptr_array_add(entries, entry);
        }
    }
    return true;
}

static bool read_study_name(PlanBuilder *builder, const YamlNode *node)
{
    if (node && !need_scalar(builder, node, "the study's name"))
        return false;
    g_autofree char *stem = file_stem(builder->tree->path);
    builder->plan->name = plan_keep_text(builder->plan, node ? node->text : stem);
    return true;
}

static bool read_top(PlanBuilder *builder, const YamlNode *root)
{
    static const char *const keys[] = {"name", "solvers", "defaults", "suites", NULL};
    for (guint i = 0; root->kind == YAML_MAP && i < root->count; i++)
        if (!need_known(builder, root->keys[i], "key", keys))
            return false;
    const YamlNode *suites = yaml_lookup(root, "suites");
    if (!suites)
        return refuse(builder, root,
                      "%sa configuration needs 'suites:', with a list of cases "
                      "under each suite's name",
                      root->kind == YAML_NULL ? "the file is empty; " : "");

    const YamlNode *given_defaults = yaml_lookup(root, "defaults");
    CaseEntry defaults = entry_with_nothing_set();
    g_autoptr(GPtrArray) entries = g_ptr_array_new();
    return read_study_name(builder, yaml_lookup(root, "name")) &&
           read_solvers(builder, yaml_lookup(root, "solvers")) &&
           (!given_defaults || read_defaults(builder, given_defaults, &defaults)) &&
           read_suites(builder, suites, defaults, entries) && check_plan_size(builder, entries) &&
           expand_entries(builder, entries);
}

Plan *plan_read(const char *path, GError **error)
{
    g_autoptr(YamlTree) tree = yaml_tree_read(path, error);
    if (!tree)
        return NULL;
    g_autoptr(Plan) plan = plan_new();
    plan->path = plan_keep_text(plan, path);
    g_autoptr(GHashTable) files = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) declared =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_strfreev);
    g_autoptr(GHashTable) answer_tables =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)answer_table_free);
    PlanBuilder builder = {plan, tree, files, declared, answer_tables, .error = error};
    if (!read_top(&builder, tree->root))
        return NULL;
    link_frontiers(plan);
    plan->text = g_steal_pointer(&tree->text);
    return g_steal_pointer(&plan);
}
