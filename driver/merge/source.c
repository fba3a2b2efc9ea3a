#include "merge/source.h"

#include "plan/building.h"

static void clear_found(void *found)
{
    g_free(((Found *)found)->reread);
}

SourceFolder *source_folder_new(const char *folder)
{
    SourceFolder *source = g_new0(SourceFolder, 1);
    source->folder = g_strdup(folder);
    source->found = g_array_new(FALSE, TRUE, sizeof(Found));
    g_array_set_clear_func(source->found, clear_found);
    source->runs = g_ptr_array_new_with_free_func((GDestroyNotify)free_run);
    source->latest_start = "";
    source->notes = g_ptr_array_new_with_free_func(g_free);
    return source;
}

void source_folder_free(SourceFolder *source)
{
    g_free(source->folder);
    g_clear_pointer(&source->plan, plan_free);
    g_clear_pointer(&source->text, g_ref_string_release);
    g_array_unref(source->found);
    g_ptr_array_unref(source->runs);
    g_ptr_array_unref(source->notes);
    g_free(source);
}

Journal *source_folder_open_journal(const SourceFolder *source, GError **error)
{
    g_autofree char *path = g_build_filename(source->folder, "journal", NULL);
    return journal_open_to_read(path, error);
}

Case *list_case(Plan *plan, GHashTable *cases, Suite *suite, const char *name, const char *params)
{
    Case named = {.suite = suite, .name = name, .params = params};
    Case *of = g_hash_table_lookup(cases, &named);
    if (of)
        return of;
    named.name = plan_keep_text(plan, name);
    named.params = plan_keep_text(plan, params);
    of = plan_keep(plan, &named, sizeof named);
    g_hash_table_add(cases, of);
    g_ptr_array_add(suite->cases, of);
    suite->unlisted_cases -= suite->unlisted_cases > 0;
    return of;
}
