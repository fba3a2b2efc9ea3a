#include "results/resume.h"

#include "results/folder.h"
#include "results/meta.h"
#include "results/outline.h"
#include "results/publisher.h"
#include "results/tables.h"
#include "support/failure.h"

Store *store_open(const char *folder, const Plan *plan, GError **error)
{
    Journal *journal = check_meta_format(folder, error) ? folder_claim(folder, error) : NULL;
    return journal ? store_new(folder, plan, journal) : NULL;
}

static void remove_dropped_tables(const Store *store)
{
    g_autoptr(GHashTable) dropped = tables_in_meta(store->folder);
    for (guint i = 0; i < store->plan->suites->len; i++) {
        g_autofree char *path = table_path(store->plan->suites->pdata[i]);
        g_hash_table_remove(dropped, path);
    }
    GHashTableIter tables;
    g_hash_table_iter_init(&tables, dropped);
    for (void *path; g_hash_table_iter_next(&tables, &path, NULL);)
        if (is_name_within(path, "tables"))
            folder_remove(store->folder, path);
}

bool store_resume(Store *store, const Resumption *resumption, GError **error)
{
    if (!replay_records(store, resumption, error))
        return false;
    remove_dropped_tables(store);
    g_autofree char *shields = g_build_filename(store->folder, "shields", NULL);
    if (g_mkdir_with_parents(shields, 0777) != 0)
        return fail_with_errno(error, shields, "make the folder");
    return journal_sync(store->journal, error) && write_outline(store, error) &&
           write_tables(store, error);
}
