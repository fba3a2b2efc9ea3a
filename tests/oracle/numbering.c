#include "numbering.h"

Numbering *numbering_new(gsize size)
{
    Numbering *numbering = g_new(Numbering, 1);
    *numbering = (Numbering){size, g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
                             g_hash_table_new(g_bytes_hash, g_bytes_equal)};
    return numbering;
}

void numbering_free(Numbering *numbering)
{
    g_hash_table_unref(numbering->numbers);
    g_ptr_array_unref(numbering->values);
    g_free(numbering);
}

guint number_of(Numbering *numbering, const void *value)
{
    g_autoptr(GBytes) key = g_bytes_new(value, numbering->size);
    gpointer number = NULL;
    if (!g_hash_table_lookup_extended(numbering->numbers, key, NULL, &number)) {
        number = GUINT_TO_POINTER(numbered(numbering));
        g_ptr_array_add(numbering->values, g_bytes_ref(key));
        g_hash_table_insert(numbering->numbers, key, number);
    }
    return GPOINTER_TO_UINT(number);
}

const void *value_of(const Numbering *numbering, guint number)
{
    return g_bytes_get_data(numbering->values->pdata[number], NULL);
}
