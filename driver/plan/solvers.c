/* The solvers of a study, and which of them run a case. */
#include "plan/building.h"
#include "support/file_name.h"

static const char *const program_keys[] = {"command", "env",  "files",  "version", "grace",
                                           "cores",   "exit", "output", "read",    NULL};

static const StudySolver *add_solver(PlanBuilder *builder, const char *name,
                                     const YamlNode *mapping, const Program *program,
                                     GHashTable *file_names)
{
    Plan *plan = builder->plan;
    g_autoptr(GPtrArray) settings = g_ptr_array_new();
    for (guint i = 0; mapping && i < mapping->count; i++) {
        const char *key = mapping->keys[i]->text;
        if (g_strv_contains(program_keys, key))
            continue;
        g_autofree char *value = setting_text(mapping->items[i]);
        g_ptr_array_add(settings, plan_keep_pair(plan, key, value));
    }
    g_autofree char *file_name = claim_file_name(file_names, name);
    StudySolver made = {plan_keep_text(plan, name),
                        plan_keep_text(plan, file_name),
                        plan_keep_list(plan, settings),
                        program,
                        plan->solvers->len,
                        mapping != NULL};
    StudySolver *solver = plan_keep(plan, &made, sizeof made);
    g_ptr_array_add(plan->solvers, solver);
    return solver;
}

static bool apply_settings(PlanBuilder *builder, const YamlNode *mapping, CaseEntry *entry)
{
    for (guint i = 0; i < mapping->count; i++)
        if (!g_strv_contains(program_keys, mapping->keys[i]->text) &&
            !read_setting(builder, mapping->keys[i], mapping->items[i], program_keys, entry))
            return false;
    return true;
}

static bool read_solver(PlanBuilder *builder, const YamlNode *name, const YamlNode *mapping,
                        GHashTable *file_names)
{
    CaseEntry trial = entry_with_nothing_set();
    if (!need_scalar(builder, name, "a solver's name") ||
        !need_mapping(builder, mapping, "a solver",
                      "{effort: 0} or {command: [rival, \"{specs}\"]}") ||
        !apply_settings(builder, mapping, &trial))
        return false;
    bool has_command = yaml_lookup(mapping, "command");
    for (const char *const *key = program_keys; *key && !has_command; key++)
        if (yaml_lookup(mapping, *key))
            return refuse(builder, name, "'%s' is for a program; give it a 'command'", *key);
    const Program *program = has_command ? read_program(builder, mapping) : NULL;
    return (program || !has_command) &&
           add_solver(builder, name->text, mapping, program, file_names);
}

bool read_solvers(PlanBuilder *builder, const YamlNode *node)
{
    builder->solvers = node;
    g_autoptr(GHashTable) file_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (!node)
        return add_solver(builder, DEFAULT_SOLVER, NULL, NULL, file_names);
    if (node->kind != YAML_MAP || node->count == 0)
        return refuse(builder, node,
                      "solvers maps names to settings, as in {default: {}, quick: {effort: 0}}");
    if (node->count > PLAN_MAX_SOLVERS)
        return refuse(builder, node, "%u solvers are over the limit of %d", node->count,
                      PLAN_MAX_SOLVERS);
    for (guint i = 0; i < node->count; i++)
        if (!read_solver(builder, node->keys[i], node->items[i], file_names))
            return false;
    return true;
}

bool read_solver_choice(PlanBuilder *builder, const YamlNode *node, CaseEntry *entry)
{
    const GPtrArray *solvers = builder->plan->solvers;
    const char *names[PLAN_MAX_SOLVERS + 1] = {0};
    for (guint i = 0; i < solvers->len; i++)
        names[i] = ((const StudySolver *)solvers->pdata[i])->name;
    entry->solvers = 0;
    for (guint i = 0; i < item_count(node); i++) {
        const YamlNode *item = item_at(node, i);
        if (!need_scalar(builder, item, "a solver's name") ||
            !need_known(builder, item, "solver", names))
            return false;
        for (guint j = 0; j < solvers->len; j++)
            entry->solvers |= (guint64)g_str_equal(item->text, names[j]) << j;
    }
    return need_items(builder, node, "solvers");
}

bool make_variants(PlanBuilder *builder, CaseEntry *entry)
{
    const GPtrArray *solvers = builder->plan->solvers;
    g_autoptr(GPtrArray) variants = g_ptr_array_new();
    for (guint i = 0; i < solvers->len; i++) {
        if (!(entry->solvers >> i & 1U))
            continue;
        Variant variant = {solvers->pdata[i], entry->ks, &entry->options};
        const YamlNode *mapping = builder->solvers ? builder->solvers->items[i] : NULL;
        if (mapping && mapping->count > 0) {
            CaseEntry changed = *entry;
            if (!apply_settings(builder, mapping, &changed))
                return false;
            variant.ks = changed.ks;
            variant.options = plan_keep(builder->plan, &changed.options, sizeof changed.options);
        }
        g_ptr_array_add(variants, plan_keep(builder->plan, &variant, sizeof variant));
    }
    entry->variants = plan_keep_list(builder->plan, variants);
    return true;
}

bool has_only_programs(const CaseEntry *entry)
{
    for (const Variant *const *variant = entry->variants; *variant; variant++)
        if (!(*variant)->solver->program)
            return false;
    return true;
}
