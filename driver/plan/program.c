/* A solver that is another program. */
#include "plan/building.h"
#include "plan/placeholders.h"
#include "support/quantity.h"

static ProgramDraft draft_new(PlanBuilder *builder)
{
    static const void *const nothing[] = {NULL};
    const void *empty = nothing;
    g_autofree char *folder = absolute_path(builder, "./");
    folder[strlen(folder) - strlen("./")] = '\0';
    return (ProgramDraft){.program = {.environment = empty,
                                      .placeholders = empty,
                                      .cores = 1,
                                      .folder = plan_keep_text(builder->plan, folder),
                                      .reading = {empty, empty, empty}},
                          .files = g_ptr_array_new(),
                          .data_files = g_ptr_array_new(),
                          .digested = g_ptr_array_new(),
                          .start_digest = g_checksum_new(G_CHECKSUM_SHA256)};
}

static void draft_clear(ProgramDraft *draft)
{
    g_ptr_array_unref(draft->files);
    g_ptr_array_unref(draft->data_files);
    g_ptr_array_unref(draft->digested);
    g_checksum_free(draft->start_digest);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ProgramDraft, draft_clear)

/* `mapping` has the keys of its reading, and may be NULL. */
static const Program *keep_draft(Plan *plan, ProgramDraft *draft, const YamlNode *mapping)
{
    draft->program.digested = plan_keep_list(plan, draft->digested);
    g_autofree char *digest = digest_with_reading(draft->program.digested, mapping);
    g_autofree char *of_reading = digest_with_reading((const char *[]){NULL}, mapping);
    draft->program.reading_digest = plan_keep_text(plan, of_reading);
    draft->program.files = plan_keep_list(plan, draft->files);
    draft->program.data_files = plan_keep_list(plan, draft->data_files);
    draft->program.digest = plan_keep_text(plan, digest);
    draft->program.start_digest = plan_keep_text(plan, g_checksum_get_string(draft->start_digest));
    return plan_keep(plan, &draft->program, sizeof draft->program);
}

static bool read_environment(PlanBuilder *builder, const YamlNode *node, ProgramDraft *draft)
{
    if (!need_mapping(builder, node, "env", "{OMP_NUM_THREADS: \"{cores}\"}"))
        return false;
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    for (guint i = 0; i < node->count; i++) {
        const char *name = node->keys[i]->text;
        const YamlNode *value = node->items[i];
        if (!*name || strpbrk(name, "=: "))
            return refuse(builder, node->keys[i], "a variable is written as 'NAME: value'");
        if (!value->text)
            return need_scalar(builder, value, "a variable's value");
        g_ptr_array_add(variables, plan_keep_pair(builder->plan, name, value->text));
        g_autofree char *setting = g_strconcat(name, "=", value->text, NULL);
        add_to_digests(builder, draft, setting);
    }
    draft->program.environment = plan_keep_list(builder->plan, variables);
    return true;
}

static bool read_grace(PlanBuilder *builder, const YamlNode *node, double *grace_s)
{
    if (node->kind == YAML_NULL ||
        (node->text && g_regex_match_simple("^(0+(\\.0+)? ?m?s?|none)$", node->text, 0, 0)))
        return true;
    if (!need_scalar(builder, node, "grace"))
        return false;
    const char *advice = parse_seconds(node->text, grace_s);
    return !advice || refuse(builder, node, "grace cannot be '%s': %s", node->text, advice);
}

static bool read_cores(PlanBuilder *builder, const YamlNode *node, ProgramDraft *draft)
{
    if (!read_count(builder, node, "cores", G_MAXINT, &draft->program.cores))
        return false;
    g_autofree char *text = g_strdup_printf("cores: %u", draft->program.cores);
    if (draft->program.cores > 1)
        add_to_digests(builder, draft, text);
    return true;
}

static bool has_placeholder(const char *text)
{
    g_auto(GStrv) names = placeholders_in(text);
    return *names;
}

/* It runs outside any job, so it gets only the variables that need none. */
static bool read_version(PlanBuilder *builder, const YamlNode *node, Program *program)
{
    g_auto(ProgramDraft) draft = draft_new(builder);
    if (!read_command(builder, node, "version", &draft))
        return false;
    for (guint i = 1; i < item_count(node); i++)
        if (has_placeholder(item_at(node, i)->text))
            return refuse(builder, item_at(node, i),
                          "'version' runs outside any job, so it takes no placeholders");
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    for (const Pair *const *variable = program->environment; *variable; variable++)
        if (!has_placeholder((*variable)->value))
            g_ptr_array_add(variables, (void *)*variable);
    draft.program.environment = plan_keep_list(builder->plan, variables);
    draft.program.listed = program->listed;
    program->version = keep_draft(builder->plan, &draft, NULL);
    return true;
}

static void add_placeholders(Plan *plan, GPtrArray *list, const char *text)
{
    g_auto(GStrv) names = placeholders_in(text);
    for (char **name = names; *name; name++)
        g_ptr_array_add(list, (void *)plan_keep_text(plan, *name));
}

static void list_placeholders(Plan *plan, const YamlNode *command, Program *program)
{
    g_autoptr(GPtrArray) list = g_ptr_array_new();
    for (guint i = 1; i < item_count(command); i++)
        add_placeholders(plan, list, item_at(command, i)->text);
    for (const Pair *const *variable = program->environment; *variable; variable++)
        add_placeholders(plan, list, (*variable)->value);
    program->placeholders = plan_keep_list(plan, list);
}

const Program *read_program(PlanBuilder *builder, const YamlNode *mapping)
{
    const YamlNode *command = yaml_lookup(mapping, "command");
    const YamlNode *environment = yaml_lookup(mapping, "env");
    const YamlNode *grace = yaml_lookup(mapping, "grace");
    const YamlNode *cores = yaml_lookup(mapping, "cores");
    const YamlNode *version = yaml_lookup(mapping, "version");
    g_auto(ProgramDraft) draft = draft_new(builder);
    if (!read_command(builder, command, "command", &draft) ||
        !read_listed_files(builder, yaml_lookup(mapping, "files"), &draft) ||
        (environment && !read_environment(builder, environment, &draft)) ||
        (grace && !read_grace(builder, grace, &draft.program.grace_s)) ||
        (cores && !read_cores(builder, cores, &draft)) ||
        (version && !read_version(builder, version, &draft.program)) ||
        !read_reading(builder, mapping, &draft.program.reading))
        return NULL;
    list_placeholders(builder->plan, command, &draft.program);
    return keep_draft(builder->plan, &draft, mapping);
}
