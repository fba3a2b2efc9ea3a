#include "support/packing.h"

/* Boxed, so that the bytes carry their own type. */
GBytes *pack_value(GVariant *value)
{
    g_autoptr(GVariant) box = g_variant_ref_sink(g_variant_new_variant(value));
    return g_variant_get_data_as_bytes(box);
}

GVariant *unpack_value(GBytes *bytes)
{
    g_autoptr(GVariant) box =
        g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE_VARIANT, bytes, FALSE));
    return g_variant_get_variant(box);
}
