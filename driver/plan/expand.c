/* From entries to cases and tasks: every subset, choice of parameters, solver and k. */
#include "plan/building.h"
#include "support/file_name.h"

typedef struct {
    PlanBuilder *builder;
    const CaseEntry *entry;
    GHashTable *cases;
    GPtrArray *file_names;    /* by solver: the set of those taken in the entry's suite */
    const KnownAnswer *known; /* of the files at hand */
} Expansion;

static const char *name_circuit_files(Expansion *expansion, const Case *of,
                                      const StudySolver *solver, const char *k)
{
    g_autoptr(GString) text = g_string_new(of->name);
    if (*of->params)
        g_string_append_printf(text, " %s", of->params);
    if (!g_str_equal(k, "min"))
        g_string_append_printf(text, " k=%s", k);
    g_autofree char *name = claim_file_name(expansion->file_names->pdata[solver->index], text->str);
    return plan_keep_text(expansion->builder->plan, name);
}

static bool refuse_repeated(Expansion *expansion, const Task *earlier, const char *how)
{
    g_autofree char *title = task_title(earlier);
    return refuse(expansion->builder, expansion->entry->node,
                  "line %u already has the case %s%s; give one of them another name with 'case:', "
                  "or other params",
                  earlier->line, title, how);
}

static bool add_task(Expansion *expansion, Case *of, const Variant *variant, const char *k)
{
    const CaseEntry *entry = expansion->entry;
    Plan *plan = expansion->builder->plan;
    const Task *earlier =
        plan_find(plan, of->suite->name, of->name, of->params, k, variant->solver->name);
    if (earlier)
        return refuse_repeated(expansion, earlier, "");
    Task made = {
        .solver = variant->solver,
        .k = k,
        .options = variant->options,
        .known = pose_same_game(variant->options, &entry->options) ? expansion->known : NULL,
        .file_name = name_circuit_files(expansion, of, variant->solver, k),
        .line = entry->node->line,
    };
    plan_add_task(plan, of, made);
    entry->suite->job_count += entry->options.repeat;
    return true;
}

/* A case may be listed again with another k, and is then still one row of the summary. */
static bool add_case(Expansion *expansion, Case named)
{
    Plan *plan = expansion->builder->plan;
    Case *of = g_hash_table_lookup(expansion->cases, &named);
    if (of && !same_files(of->specs, named.specs))
        return refuse_repeated(expansion, of->tasks, " with other files");
    if (!of) {
        named.params = plan_keep_text(plan, named.params);
        of = plan_keep(plan, &named, sizeof named);
        g_hash_table_add(expansion->cases, of);
        g_ptr_array_add(expansion->entry->suite->cases, of);
    }
    for (const Variant *const *variant = expansion->entry->variants; *variant; variant++)
        for (const char *const *k = (*variant)->ks; *k; k++)
            if (!add_task(expansion, of, *variant, *k))
                return false;
    return true;
}

static bool sweep_params(Expansion *expansion, Case named, const Sweep *const *sweeps)
{
    if (!*sweeps)
        return add_case(expansion, named);
    const char *chosen = named.params;
    for (guint64 i = 0; i < (*sweeps)->count; i++) {
        g_autofree char *value = sweep_text(*sweeps, i);
        g_autofree char *params =
            g_strdup_printf("%s%s%s=%s", chosen, *chosen ? " " : "", (*sweeps)->name, value);
        named.params = params;
        if (!sweep_params(expansion, named, sweeps + 1))
            return false;
    }
    return true;
}

/* An answer is known for one file: the case's only one, or the one that it takes from a pool. */
static bool look_up_answer(Expansion *expansion, const SpecFile *const *specs)
{
    const CaseEntry *entry = expansion->entry;
    const SpecFile *const *own = specs + (entry->pool ? list_length(entry->specs) : 0);
    expansion->known = NULL;
    return !entry->answers || list_length(own) != 1 ||
           find_known_answer(expansion->builder, entry->answers, *own, &expansion->known);
}

static bool add_selection(Expansion *expansion, const char *name, const SpecFile *const *specs)
{
    Case named = {.suite = expansion->entry->suite,
                  .name = plan_keep_text(expansion->builder->plan, name),
                  .params = "",
                  .specs = specs};
    return look_up_answer(expansion, specs) &&
           sweep_params(expansion, named, expansion->entry->params);
}

/* The length of the folders that all the paths start with. */
static size_t shared_folders(const SpecFile *const *files)
{
    const char *first = files[0] ? files[0]->path : "";
    size_t length = strlen(first);
    for (; *files; files++)
        while (length > 0 &&
               (first[length - 1] != '/' || strncmp(first, (*files)->path, length) != 0))
            length--;
    return length;
}

/* The files' names without extension, or, where two are alike, the ends of their paths. */
static GStrv label_files(const SpecFile *const *files)
{
    guint count = list_length(files);
    GStrv labels = g_new0(char *, count + 1);
    g_autoptr(GHashTable) distinct = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < count; i++)
        g_hash_table_add(distinct, file_stem(files[i]->path));
    size_t shared = shared_folders(files);
    for (guint i = 0; i < count; i++)
        labels[i] = g_hash_table_size(distinct) == count
                        ? file_stem(files[i]->path)
                        : g_utf8_make_valid(files[i]->path + shared, -1);
    return labels;
}

static bool add_subset(Expansion *expansion, const guint *members, guint size, GStrv labels)
{
    const CaseEntry *entry = expansion->entry;
    g_autoptr(GString) name = g_string_new(entry->name);
    g_autoptr(GPtrArray) specs = g_ptr_array_new();
    for (const SpecFile *const *common = entry->specs; *common; common++)
        g_ptr_array_add(specs, (void *)*common);
    for (guint i = 0; i < size; i++) {
        if (name->len > 0)
            g_string_append_c(name, '+');
        g_string_append(name, labels[members[i]]);
        g_ptr_array_add(specs, (void *)entry->pool[members[i]]);
    }
    return add_selection(expansion, name->str, plan_keep_list(expansion->builder->plan, specs));
}

/* Steps to the next choice of `size` numbers below `count`, in dictionary order. */
static bool next_subset(guint *members, guint size, guint count)
{
    guint moved = size;
    while (moved > 0 && members[moved - 1] == count - size + moved - 1)
        moved--;
    if (moved == 0)
        return false;
    members[moved - 1]++;
    for (guint i = moved; i < size; i++)
        members[i] = members[i - 1] + 1;
    return true;
}

static bool expand_entry(Expansion *expansion)
{
    const CaseEntry *entry = expansion->entry;
    g_auto(GStrv) labels = label_files(entry->pool ? entry->pool : entry->specs);
    if (!entry->pool) {
        g_autofree char *joined = g_strjoinv("+", labels);
        return add_selection(expansion, entry->name ? entry->name : joined, entry->specs);
    }
    guint count = list_length(entry->pool);
    for (const guint *size = entry->sizes; *size; size++) {
        g_autofree guint *members = g_new(guint, *size);
        for (guint i = 0; i < *size; i++)
            members[i] = i;
        do {
            if (!add_subset(expansion, members, *size, labels))
                return false;
        } while (next_subset(members, *size, count));
    }
    return true;
}

bool expand_entries(PlanBuilder *builder, const GPtrArray *entries)
{
    g_autoptr(GHashTable) cases = g_hash_table_new(case_hash, case_equal);
    g_autoptr(GPtrArray) file_names =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref);
    for (guint i = 0; i < entries->len; i++) {
        Expansion expansion = {builder, entries->pdata[i], cases, file_names, NULL};
        if (expansion.entry->suite->cases->len == 0)
            g_ptr_array_set_size(file_names, 0);
        while (file_names->len < builder->plan->solvers->len)
            g_ptr_array_add(file_names,
                            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL));
        if (!expand_entry(&expansion))
            return false;
    }
    return true;
}
