/* Ways to give classes of states codes. */
#ifndef RECODE_ENCODING_H
#define RECODE_ENCODING_H

#include "recode/classes.h"

#define NO_CLASS G_MAXUINT

/* For each code, the number of its class as a guint, or NO_CLASS. A class has one code or more. */
typedef GArray Encoding;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Encoding, g_array_unref)

#define class_at(encoding, code) g_array_index(encoding, guint, code)

/* With every code unused. */
static inline Encoding *encoding_new(guint bits)
{
    Encoding *encoding = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(guint)), 1U << bits);
    for (guint code = 0; code < encoding->len; code++)
        class_at(encoding, code) = NO_CLASS;
    return encoding;
}

/* In the fewest bits. Each follows the predicate that tells most classes apart, as far as there is
 * room. */
Encoding *encoding_from_predicates(const Classes *classes);

/* If most classes lie on one chain, at most `most` Encodings that walk it as a shift register. */
GPtrArray *encodings_of_chain(const Classes *classes, guint most);

#endif
