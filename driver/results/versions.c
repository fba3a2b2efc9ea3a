#include "results/versions.h"

#include "results/record.h"

Versions *versions_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                 (GDestroyNotify)g_ptr_array_unref);
}

static char *key_of(const Program *program)
{
    g_assert(program->version);
    return g_strconcat(program->start_digest, " ", program->version->start_digest, NULL);
}

static bool add(Versions *versions, const char *key, const char *version)
{
    if (!g_hash_table_contains(versions, key))
        g_hash_table_insert(versions, g_strdup(key), g_ptr_array_new_with_free_func(g_free));
    GPtrArray *known = g_hash_table_lookup(versions, key);
    if (g_ptr_array_find_with_equal_func(known, version, g_str_equal, NULL))
        return false;
    g_ptr_array_add(known, g_strdup(version));
    return true;
}

void versions_take_record(Versions *versions, char **record)
{
    if (g_str_equal(record[0], "fresh"))
        g_hash_table_remove_all(versions);
    if (g_str_equal(record[0], "version"))
        add(versions, record_get(record, "program"), record_get(record, "text"));
}

char *versions_of(Versions *versions, const Program *program)
{
    g_autofree char *key = key_of(program);
    const GPtrArray *known = g_hash_table_lookup(versions, key);
    if (!known)
        return NULL;
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < known->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " and " : "", (const char *)known->pdata[i]);
    return g_string_free(text, FALSE);
}

GString *versions_add(Versions *versions, const Program *program, const char *version)
{
    g_autofree char *key = key_of(program);
    if (!add(versions, key, version))
        return NULL;
    GString *record = record_new("version");
    record_add(record, "program", key);
    record_add(record, "text", version);
    return record_end(record);
}
