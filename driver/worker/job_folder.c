#include "worker/job_folder.h"

#include "plan/job_values.h"
#include "plan/placeholders.h"
#include "support/engine.h"

#include <errno.h>
#include <fts.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static GPtrArray *add_placeholder(GHashTable *values, const char *name)
{
    GPtrArray *choices = g_ptr_array_new_with_free_func(g_free);
    g_hash_table_insert(values, g_strdup(name), choices);
    return choices;
}

/* A file keeps its name, since programs go by it. One whose name is taken gets a folder. */
static char *place_for(const SpecFile *file)
{
    g_autofree char *name = g_path_get_basename(file->path);
    if (!g_str_equal(name, CIRCUIT_NAME) && access(name, F_OK) != 0)
        return g_strconcat(name[0] == '-' ? "./" : "", name, NULL);
    char folder[] = "more-XXXXXX";
    return g_build_filename(g_mkdtemp(folder) ? folder : "more", name, NULL);
}

static bool write_files(const SpecFile *const *files, GPtrArray *paths, GError **error)
{
    for (; *files; files++) {
        char *path = place_for(*files);
        g_ptr_array_add(paths, path);
        if (!g_file_set_contents_full(path, (*files)->bytes, (gssize)(*files)->size,
                                      G_FILE_SET_CONTENTS_NONE, 0666, error))
            return false;
    }
    return true;
}

static void add_params(GHashTable *values, const char *params)
{
    g_auto(GStrv) words = g_strsplit(params, " ", -1);
    for (char **word = words; *word; word++) {
        g_auto(GStrv) parts = g_strsplit(*word, "=", 2);
        g_ptr_array_add(add_placeholder(values, parts[0]), g_strdup(parts[1]));
    }
    GPtrArray *all = add_placeholder(values, "params");
    for (char **word = words; *word; word++)
        g_ptr_array_add(all, g_strdup(*word));
}

/* As shieldsynth's options. Verifying is left out, since that is for us to do. */
static void add_settings(GPtrArray *options, const Pair *const *settings)
{
    for (; *settings; settings++) {
        const char *key = (*settings)->key;
        g_autofree char *flag = g_strdelimit(g_strconcat(key[1] ? "--" : "-", key, NULL), "_", '-');
        g_auto(GStrv) items = g_strsplit((*settings)->value, "\n", -1);
        for (char **item = items; *item && !g_str_equal(key, "verify"); item++) {
            g_ptr_array_add(options, g_strdup(flag));
            if (setting_of(key)->value_name)
                g_ptr_array_add(options, g_strdup(*item));
        }
    }
}

/* A parameter of the same name replaces each of these. */
static void add_limits(GHashTable *values, Job job)
{
    g_ptr_array_add(add_placeholder(values, "repetition"),
                    g_strdup_printf("%u", job.repetition + 1));
    for (const char *const *name = job.task->solver->program->placeholders; *name; name++) {
        char *limit = limit_placeholder(job.task->options, task_cores(job.task), *name);
        if (limit)
            g_ptr_array_add(add_placeholder(values, *name), limit);
    }
}

static GStrv fill_arguments(const Program *program, GHashTable *values)
{
    GPtrArray *arguments = g_ptr_array_new();
    for (const char *const *argument = program->command; *argument; argument++)
        if (pair_value(program->files, *argument) || pair_value(program->data_files, *argument))
            g_ptr_array_add(arguments, g_strdup(*argument));
        else
            fill_placeholders(*argument, values, arguments);
    g_ptr_array_add(arguments, NULL);
    return (GStrv)g_ptr_array_free(arguments, FALSE);
}

static void join_choices(G_GNUC_UNUSED void *name, void *value, G_GNUC_UNUSED void *data)
{
    GPtrArray *choices = value;
    g_ptr_array_add(choices, NULL);
    char *joined = g_strjoinv(" ", (char **)choices->pdata);
    g_ptr_array_set_size(choices, 0);
    g_ptr_array_add(choices, joined);
}

/* A variable has one value, so this makes each list in `values` one text, with spaces. */
static GStrv fill_variables(const Program *program, GHashTable *values)
{
    g_hash_table_foreach(values, join_choices, NULL);
    GPtrArray *variables = g_ptr_array_new();
    for (const Pair *const *variable = program->environment; *variable; variable++) {
        g_autoptr(GPtrArray) filled = g_ptr_array_new_with_free_func(g_free);
        fill_placeholders((*variable)->value, values, filled);
        g_ptr_array_add(variables, g_strconcat((*variable)->key, "=", filled->pdata[0], NULL));
    }
    g_ptr_array_add(variables, NULL);
    return (GStrv)g_ptr_array_free(variables, FALSE);
}

bool prepare_command(Job job, FilledCommand *command, GError **error)
{
    const Task *task = job.task;
    g_autoptr(GHashTable) values =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    add_limits(values, job);
    add_params(values, task->of->params);
    add_settings(add_placeholder(values, "settings"), task->options->settings);
    g_ptr_array_add(add_placeholder(values, "k"), g_strdup(task->k));
    g_ptr_array_add(add_placeholder(values, "circuit"), g_strdup(CIRCUIT_NAME));
    if (!write_files(task->of->specs, add_placeholder(values, "specs"), error) ||
        !write_files(task->options->valid, add_placeholder(values, "valid"), error))
        return false;
    command->arguments = fill_arguments(task->solver->program, values);
    command->variables = fill_variables(task->solver->program, values);
    return true;
}

/* fts steps from folder to folder, so a deep tree takes neither descriptors nor long paths. */
static bool remove_tree(const char *path, const char *kept)
{
    FTS *tree = fts_open((char *[]){(char *)path, NULL}, FTS_PHYSICAL, NULL);
    if (!tree)
        return false;
    bool is_removed = true;
    for (const FTSENT *entry; (entry = fts_read(tree));) {
        bool is_kept = kept && (entry->fts_level == 0 ||
                                (entry->fts_level == 1 && g_str_equal(entry->fts_name, kept)));
        if (entry->fts_info == FTS_D && (entry->fts_statp->st_mode & S_IRWXU) != S_IRWXU)
            chmod(entry->fts_accpath, S_IRWXU);
        if (entry->fts_info != FTS_D && !(entry->fts_info == FTS_DP && is_kept))
            is_removed &= remove(entry->fts_accpath) == 0;
    }
    is_removed &= errno == 0;
    return fts_close(tree) == 0 && is_removed;
}

void remove_job_folder(const char *path)
{
    remove_tree(path, NULL);
}

bool empty_job_folder(const char *path, const char *kept)
{
    return remove_tree(path, kept);
}
