/* Each parameter of a case must be taken by something, and each placeholder must have a value. */
#include "plan/building.h"
#include "plan/job_values.h"
#include "plan/placeholders.h"
#include "support/failure.h"

/* False when some file's parameters are known only once its job runs. */
static bool add_declared(PlanBuilder *builder, const SpecFile *const *files, GPtrArray *names)
{
    bool are_all_known = true;
    for (; files && *files; files++) {
        const SpecFile *file = *files;
        if (!g_hash_table_contains(builder->declared, file))
            g_hash_table_insert(builder->declared, (void *)file,
                                shieldsynth_spec_parameters(file->path, file->bytes, file->size));
        char **declared = g_hash_table_lookup(builder->declared, file);
        are_all_known &= declared != NULL;
        for (; declared && *declared; declared++)
            if (!g_ptr_array_find_with_equal_func(names, *declared, g_str_equal, NULL))
                g_ptr_array_add(names, *declared);
    }
    return are_all_known;
}

static bool is_for_programs_alone(const CaseEntry *entry, const char *name)
{
    if (!has_only_programs(entry))
        return false;
    for (const Variant *const *variant = entry->variants; *variant; variant++) {
        const Program *program = (*variant)->solver->program;
        if (uses_placeholder(program, name) ||
            (uses_placeholder(program, "params") && !entry->pool && !*entry->specs))
            return true;
    }
    return false;
}

/* `declared` are the files' parameters, which `are_all_known` or not. */
static bool check_param(PlanBuilder *builder, const CaseEntry *entry, const Sweep *sweep,
                        const char *const *declared, bool are_all_known)
{
    bool is_declared = g_strv_contains(declared, sweep->name);
    if (!is_declared && is_for_programs_alone(entry, sweep->name))
        return true;
    if (!is_declared && are_all_known) {
        g_autofree char *advice =
            *declared ? suggest_word(sweep->name, declared) : g_strdup("they have none");
        return refuse(builder, sweep->node, "the files of line %u have no parameter '%s'; %s",
                      entry->node->line, sweep->name, advice);
    }
    g_autofree char *fault = sweep->word ? parameter_fault(sweep->name, sweep->word->text) : NULL;
    return !fault || refuse(builder, sweep->word, "%s", fault);
}

static bool check_params(PlanBuilder *builder, const CaseEntry *entry)
{
    g_autoptr(GPtrArray) declared = g_ptr_array_new();
    bool are_all_known = add_declared(builder, entry->specs, declared) &&
                         add_declared(builder, entry->pool, declared) &&
                         add_declared(builder, entry->options.valid, declared);
    g_ptr_array_add(declared, NULL);
    for (const Sweep *const *sweep = entry->params; *sweep; sweep++)
        if (!check_param(builder, entry, *sweep, (const char *const *)declared->pdata,
                         are_all_known))
            return false;
    return true;
}

static bool check_placeholder(PlanBuilder *builder, const CaseEntry *entry,
                              const YamlNode *argument, const char *name)
{
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (const Sweep *const *sweep = entry->params; *sweep; sweep++) {
        if (g_str_equal(name, (*sweep)->name))
            return true;
        g_ptr_array_add(known, (void *)(*sweep)->name);
    }
    g_autofree char *limit = limit_placeholder(&entry->options, 1, name);
    if (limit && !*limit)
        return refuse(builder, argument, "{%s} has no value, since the case of line %u has no '%s'",
                      name, entry->node->line, name);
    if (g_strv_contains(placeholder_names, name))
        return true;
    for (const char *const *usual = placeholder_names; *usual; usual++)
        g_ptr_array_add(known, (void *)*usual);
    g_ptr_array_add(known, NULL);
    g_autofree char *advice = suggest_word(name, (const char *const *)known->pdata);
    return refuse(builder, argument,
                  "{%s} has no value in the case of line %u ({{%s}} is that text itself); %s", name,
                  entry->node->line, name, advice);
}

static bool check_argument(PlanBuilder *builder, const CaseEntry *entry, const YamlNode *argument)
{
    static const char *const lists[] = {"specs", "valid", "params", "settings", NULL};
    g_auto(GStrv) names = placeholders_in(argument->text);
    guint list_count = 0;
    for (char **name = names; *name; name++) {
        list_count += (guint)g_strv_contains(lists, *name);
        if (!check_placeholder(builder, entry, argument, *name))
            return false;
    }
    return list_count <= 1 ||
           refuse(builder, argument,
                  "an argument takes one of {specs}, {valid}, {params} and {settings}, once");
}

static bool check_program(PlanBuilder *builder, const CaseEntry *entry, const YamlNode *mapping)
{
    const YamlNode *command = yaml_lookup(mapping, "command");
    const YamlNode *environment = yaml_lookup(mapping, "env");
    for (guint i = 1; i < item_count(command); i++)
        if (!check_argument(builder, entry, item_at(command, i)))
            return false;
    for (guint i = 0; environment && i < environment->count; i++)
        if (!check_argument(builder, entry, environment->items[i]))
            return false;
    return true;
}

bool check_param_uses(PlanBuilder *builder, const CaseEntry *entry)
{
    for (const Variant *const *variant = entry->variants; *variant; variant++) {
        const StudySolver *solver = (*variant)->solver;
        if (solver->program &&
            !check_program(builder, entry, builder->solvers->items[solver->index]))
            return false;
    }
    return !*entry->params || check_params(builder, entry);
}
