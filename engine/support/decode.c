#include "support/decode.h"

#include <string.h>

#include "support/blame.h"
#include "support/file.h"
#include "support/source.h"

enum {
    END_OF_DOS_FILE = 0x1A,
    SNIFFED_BYTES = 4096,
};

static const gunichar BROKEN = (gunichar)-1;

typedef struct {
    const guchar *at, *end;
    guint width; /* bytes in a code unit */
    bool big_endian;
} Decoder;

static gunichar unit_at(const Decoder *decoder, const guchar *at)
{
    gunichar unit = 0;
    for (guint i = 0; i < decoder->width; i++)
        unit = unit << 8U | at[decoder->big_endian ? i : decoder->width - 1 - i];
    return unit;
}

/* Either a mark says so, or most of the first units are ASCII, as in all of our formats. */
static bool encoding_fits(const Decoder *decoder)
{
    gsize units = MIN((gsize)(decoder->end - decoder->at), SNIFFED_BYTES) / decoder->width;
    if (units > 0 && unit_at(decoder, decoder->at) == 0xFEFF)
        return true;
    gsize ascii = 0;
    for (gsize i = 0; i < units; i++) {
        gunichar unit = unit_at(decoder, decoder->at + i * decoder->width);
        ascii += unit > 0 && unit < 0x80;
    }
    return 2 * ascii > units;
}

static Decoder decoder_for(const guchar *bytes, gsize size)
{
    for (guint width = 4; width > 1; width /= 2)
        for (int big_endian = 0; big_endian <= 1; big_endian++) {
            Decoder decoder = {bytes, bytes + size, width, big_endian};
            if (encoding_fits(&decoder))
                return decoder;
        }
    return (Decoder){bytes, bytes + size, 1, false};
}

static gunichar from_windows_1252(guchar byte)
{
    static const guint16 from_0x80[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    };
    return byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static gunichar next_narrow(Decoder *decoder)
{
    if (*decoder->at < 0x80)
        return *decoder->at++;
    gunichar c = g_utf8_get_char_validated((const char *)decoder->at, decoder->end - decoder->at);
    if (!g_unichar_validate(c))
        return from_windows_1252(*decoder->at++);
    decoder->at += g_unichar_to_utf8(c, NULL);
    return c;
}

static gunichar next_unit(Decoder *decoder)
{
    if ((gsize)(decoder->end - decoder->at) < decoder->width)
        return BROKEN;
    decoder->at += decoder->width;
    return unit_at(decoder, decoder->at - decoder->width);
}

static gunichar next_wide(Decoder *decoder)
{
    gunichar c = next_unit(decoder);
    if (decoder->width == 2 && c >= 0xD800 && c < 0xDC00) {
        gunichar low = next_unit(decoder);
        if (low >= 0xDC00 && low < 0xE000)
            return 0x10000 + ((c - 0xD800) << 10U) + (low - 0xDC00);
    }
    return g_unichar_validate(c) ? c : BROKEN;
}

static void append_plain(GString *text, gunichar c)
{
    if (c < 0x80)
        g_string_append_c(text, (char)c);
    else if (g_unichar_type(c) == G_UNICODE_SPACE_SEPARATOR)
        g_string_append_c(text, ' ');
    else if (c != 0xFEFF && c != 0x200B && c != 0x2060)
        g_string_append_unichar(text, c);
}

/* Returns why the text stops early, or NULL. */
static const char *decode_into(GString *text, Decoder *decoder)
{
    guint returns = 0;
    while (decoder->at < decoder->end) {
        gunichar c = decoder->width == 1 ? next_narrow(decoder) : next_wide(decoder);
        if (c == '\r') {
            returns++;
            continue;
        }
        /* Each lone CR ends a line; those before an LF belong to it. */
        for (; returns > 0 && c != '\n'; returns--)
            g_string_append_c(text, '\n');
        returns = 0;
        if (c == BROKEN)
            return "the UTF-16 or UTF-32 text is damaged here; save the file again as UTF-8";
        if (c == 0)
            return "a NUL byte: the file is damaged, or is not text";
        if (c != END_OF_DOS_FILE || decoder->at < decoder->end)
            append_plain(text, c);
    }
    return NULL;
}

/* What to tell someone who passed a well-known kind of file that is not text. */
static const char *advice_on_binary(const void *bytes, gsize size)
{
    static const struct {
        const char *magic, *advice;
    } kinds[] = {
        {"\037\213", "compressed with gzip; unpack it first"},
        {"\3757zXZ", "compressed with xz; unpack it first"},
        {"(\265/\375", "compressed with zstd; unpack it first"},
        {"BZh91AY", "compressed with bzip2; unpack it first"},
        {"PK\003\004", "a zip archive or an office document; unpack it, or save it as text"},
        {"\320\317\021\340", "an office document; save it as text"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++) {
        gsize length = strlen(kinds[i].magic);
        if (size >= length && memcmp(bytes, kinds[i].magic, length) == 0)
            return kinds[i].advice;
    }
    return NULL;
}

char *decode_text(const char *name, const void *bytes, gsize size, gsize *decoded_size,
                  GError **error)
{
    if (!check_file_size(name, size, error))
        return NULL;
    const char *advice = advice_on_binary(bytes, size);
    if (advice) {
        file_error(name, error, "the file is %s", advice);
        return NULL;
    }
    g_autoptr(GString) text = g_string_sized_new(size + 1);
    Decoder decoder = decoder_for(size > 0 ? bytes : "", size);
    const char *fault = decode_into(text, &decoder);
    if (fault) {
        Place place = place_after(FIRST_PLACE, text->str, text->len);
        g_autofree char *message =
            blame_offset(name, text->str, text->len, text->len, place, fault);
        g_set_error_literal(error, INPUT_ERROR, ERROR_WITH_PLACE, message);
        return NULL;
    }
    if (text->len > 0 && text->str[text->len - 1] != '\n')
        g_string_append_c(text, '\n');
    if (decoded_size)
        *decoded_size = text->len;
    return g_string_free(g_steal_pointer(&text), FALSE);
}

bool guesses_code_page(const void *bytes, gsize size)
{
    return size > 0 && decoder_for(bytes, size).width == 1 &&
           !g_utf8_validate_len(bytes, size, NULL);
}
