/* Values as bytes, for another process or rank of the same build. They are unpacked in the order
 * in which they were packed. */
#ifndef SUPPORT_PACKING_H
#define SUPPORT_PACKING_H

#include <glib.h>
#include <stdbool.h>

void pack_bytes(GString *packed, const void *bytes, size_t size);
void pack_text(GString *packed, const char *text);
void pack_number(GString *packed, double number);
void pack_texts(GString *packed, const char *const *texts);

/* What is still to be unpacked. Past its end, every value is empty or 0. */
typedef struct {
    const char *at;
    const char *end;
} Unpacker;

Unpacker unpacker_of(const GString *packed);
bool has_more_to_unpack(const Unpacker *unpacker);

/* Bytes and texts stay where they are, unaligned, and are followed by NUL. */
const char *unpack_bytes(Unpacker *unpacker, size_t *size);
const char *unpack_text(Unpacker *unpacker);
double unpack_number(Unpacker *unpacker);

/* Ends in NULL. The array alone is the caller's to free. */
const char **unpack_texts(Unpacker *unpacker);

#endif
