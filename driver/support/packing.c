#include "support/packing.h"

/* Returns where the added bytes go. A job has dozens of parts, so GLib is called only to grow. */
static char *extend(GString *packed, size_t size)
{
    size_t start = packed->len;
    if (start + size >= packed->allocated_len)
        g_string_set_size(packed, start + size);
    packed->len = start + size;
    packed->str[packed->len] = '\0';
    return packed->str + start;
}

void pack_number(GString *packed, double number)
{
    memcpy(extend(packed, sizeof number), &number, sizeof number);
}

void pack_bytes(GString *packed, const void *bytes, size_t size)
{
    pack_number(packed, (double)size);
    char *start = extend(packed, size + 1);
    if (size > 0)
        memcpy(start, bytes, size);
    start[size] = '\0';
}

void pack_text(GString *packed, const char *text)
{
    pack_bytes(packed, text, strlen(text));
}

void pack_texts(GString *packed, const char *const *texts)
{
    pack_number(packed, g_strv_length((char **)texts));
    for (; *texts; texts++)
        pack_text(packed, *texts);
}

Unpacker unpacker_of(const GString *packed)
{
    return (Unpacker){packed->str, packed->str + packed->len};
}

bool has_more_to_unpack(const Unpacker *unpacker)
{
    return unpacker->at < unpacker->end;
}

double unpack_number(Unpacker *unpacker)
{
    double number = 0;
    if (unpacker->end - unpacker->at >= (ptrdiff_t)sizeof number) {
        memcpy(&number, unpacker->at, sizeof number);
        unpacker->at += sizeof number;
    }
    return number;
}

const char *unpack_bytes(Unpacker *unpacker, size_t *size)
{
    double count = unpack_number(unpacker);
    const char *bytes = unpacker->at;
    bool is_there = count >= 0 && count < (double)(unpacker->end - bytes);
    *size = is_there ? (size_t)count : 0;
    unpacker->at = is_there ? bytes + *size + 1 : unpacker->end;
    return is_there ? bytes : "";
}

const char *unpack_text(Unpacker *unpacker)
{
    return unpack_bytes(unpacker, &(size_t){0});
}

const char **unpack_texts(Unpacker *unpacker)
{
    size_t count = (size_t)unpack_number(unpacker);
    const char **texts = g_new0(const char *, count + 1);
    for (size_t i = 0; i < count; i++)
        texts[i] = unpack_text(unpacker);
    return texts;
}
