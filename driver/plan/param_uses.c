/* Each parameter of a case must be taken by something, and each placeholder must have a value. */
#include "plan/building.h"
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

static bool is_in_command(const Program *program, const char *name)
{
    for (const char *const *argument = program->command; *argument; argument++) {
        g_auto(GStrv) names = placeholders_in(*argument);
        if (g_strv_contains((const char *const *)names, name))
            return true;
    }
    return false;
}

static bool is_for_programs_alone(const CaseEntry *entry, const char *name)
{
    bool is_used = false;
    for (const Variant *const *variant = entry->variants; *variant; variant++) {
        if (!(*variant)->solver->program)
            return false;
        is_used |= is_in_command((*variant)->solver->program, name);
    }
    return is_used;
}

static bool check_params(PlanBuilder *builder, const CaseEntry *entry)
{
    g_autoptr(GPtrArray) declared = g_ptr_array_new();
    if (!add_declared(builder, entry->specs, declared) ||
        !add_declared(builder, entry->pool, declared) ||
        !add_declared(builder, entry->options.valid, declared))
        return true;
    g_ptr_array_add(declared, NULL);
    const char *const *names = (const char *const *)declared->pdata;
    for (const Sweep *const *sweep = entry->params; *sweep; sweep++) {
        const char *name = (*sweep)->name;
        if (g_strv_contains(names, name) || is_for_programs_alone(entry, name))
            continue;
        g_autofree char *advice = *names ? suggest_word(name, names) : g_strdup("they have none");
        return refuse(builder, (*sweep)->node, "the files of line %u have no parameter '%s'; %s",
                      entry->node->line, name, advice);
    }
    return true;
}

static bool check_argument(PlanBuilder *builder, const CaseEntry *entry, const YamlNode *argument)
{
    static const char *const lists[] = {"specs", "valid", "params", "settings", NULL};
    const char *known[PLAN_MAX_PARAMS + 7] = {"specs",    "valid", "params",
                                              "settings", "k",     "circuit"};
    guint count = list_length(known);
    for (const Sweep *const *sweep = entry->params; *sweep; sweep++)
        known[count++] = (*sweep)->name;
    g_auto(GStrv) names = placeholders_in(argument->text);
    guint list_count = 0;
    for (char **name = names; *name; name++) {
        list_count += (guint)g_strv_contains(lists, *name);
        if (g_strv_contains(known, *name))
            continue;
        g_autofree char *advice = suggest_word(*name, known);
        return refuse(builder, argument,
                      "{%s} has no value in the case of line %u ({{%s}} is that text itself); %s",
                      *name, entry->node->line, *name, advice);
    }
    return list_count <= 1 ||
           refuse(builder, argument,
                  "an argument takes one of {specs}, {valid}, {params} and {settings}, once");
}

bool check_param_uses(PlanBuilder *builder, const CaseEntry *entry)
{
    for (const Variant *const *variant = entry->variants; *variant; variant++) {
        const StudySolver *solver = (*variant)->solver;
        const YamlNode *command =
            solver->program ? yaml_lookup(builder->solvers->items[solver->index], "command") : NULL;
        for (guint i = 1; command && i < item_count(command); i++)
            if (!check_argument(builder, entry, item_at(command, i)))
                return false;
    }
    return !*entry->params || check_params(builder, entry);
}
