/* Ways to give classes of states codes. */
#ifndef RECODE_ENCODING_H
#define RECODE_ENCODING_H

#include "aig/random.h"
#include "recode/classes.h"

#define NO_CLASS G_MAXUINT

/* For each code, the number of its class as a guint, or NO_CLASS. A class has one code or more. */
typedef GArray Encoding;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Encoding, g_array_unref)

#define class_at(encoding, code) g_array_index(encoding, guint, code)

/* With every code unused. */
Encoding *encoding_new(guint bits);
guint encoding_bits(const Encoding *encoding);

/* In the fewest bits. Each follows one of the classes' predicates as far as there is room. Without
 * `random` it is the predicate that tells most classes apart. */
Encoding *encoding_from_predicates(const Classes *classes, Random *random);

/* If most classes lie on one chain, at most `most` Encodings that walk it as a shift register. */
GPtrArray *encodings_of_chain(const Classes *classes, guint most);

/* A small random change of another. */
Encoding *encoding_varied(const Encoding *encoding, Random *random);

/* Equal for encodings that differ only in the order and the polarity of their bits. */
guint64 encoding_signature(const Encoding *encoding);

#endif
