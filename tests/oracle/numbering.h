/* Numbers for values of one size, in the order in which they are first seen. */
#ifndef ORACLE_NUMBERING_H
#define ORACLE_NUMBERING_H

#include <glib.h>

typedef struct {
    gsize size;
    GPtrArray *values; /* GBytes */
    GHashTable *numbers;
} Numbering;

/* Values are compared byte by byte, so their type must have no padding. */
Numbering *numbering_new(gsize size);
void numbering_free(Numbering *numbering);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Numbering, numbering_free)

guint number_of(Numbering *numbering, const void *value);
const void *value_of(const Numbering *numbering, guint number);

static inline guint numbered(const Numbering *numbering)
{
    return numbering->values->len;
}

#endif
