#include "support/source.h"

#include <string.h>

#include "support/blame.h"
#include "support/decode.h"
#include "support/file.h"

enum {
    BYTES_PER_PLACE = 512
};

GQuark input_error_quark(void)
{
    return g_quark_from_static_string("shieldsynth-input-error");
}

static bool is_binary_aiger(const char *bytes, gsize size)
{
    static const char magic[] = "aig ";
    gsize length = strlen(magic);
    return size > length && memcmp(bytes, magic, length) == 0 && g_ascii_isdigit(bytes[length]);
}

static char *copy_binary(const char *name, const void *bytes, gsize size, GError **error)
{
    if (!check_file_size(name, size, error))
        return NULL;
    return g_string_free(g_string_new_len(bytes, (gssize)size), FALSE);
}

static GArray *index_places(const char *text, gsize size)
{
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Place));
    Place place = FIRST_PLACE;
    for (gsize offset = 0; offset <= size; offset += BYTES_PER_PLACE) {
        g_array_append_val(places, place);
        place = place_after(place, text + offset, MIN(size - offset, BYTES_PER_PLACE));
    }
    return places;
}

Source *source_new(const char *name, const void *bytes, gsize size, GError **error)
{
    gsize saved_size = size;
    bool is_binary = is_binary_aiger(bytes, size);
    char *text = is_binary ? copy_binary(name, bytes, size, error)
                           : decode_text(name, bytes, size, &size, error);
    if (!text)
        return NULL;
    Source *source = g_new(Source, 1);
    *source = (Source){g_strdup(name),
                       text,
                       size,
                       is_binary,
                       !is_binary && guesses_code_page(bytes, saved_size),
                       index_places(text, size)};
    return source;
}

void source_free(Source *source)
{
    g_free(source->name);
    g_free(source->text);
    g_array_unref(source->places);
    g_free(source);
}

/* The end of the file is blamed on the end of its last line that has any text. */
static gsize shown_offset(const Source *source, gsize offset)
{
    if (offset < source->size)
        return offset;
    offset = source->size;
    while (offset > 0 && g_ascii_isspace(source->text[offset - 1]))
        offset--;
    return offset;
}

static Place place_of(const Source *source, gsize offset)
{
    gsize rest = offset % BYTES_PER_PLACE;
    Place known = g_array_index(source->places, Place, offset / BYTES_PER_PLACE);
    return place_after(known, source->text + offset - rest, rest);
}

guint source_line(const Source *source, gsize offset)
{
    return (guint)place_of(source, shown_offset(source, offset)).line;
}

bool input_error(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(INPUT_ERROR, 0, format, arguments));
    va_end(arguments);
    return false;
}

bool source_error(const Source *source, gsize offset, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    offset = shown_offset(source, offset);
    g_autofree char *message = blame_offset(source->name, source->text, source->size, offset,
                                            place_of(source, offset), cause);
    g_set_error_literal(error, INPUT_ERROR, ERROR_WITH_PLACE, message);
    return false;
}

void source_warning(const Source *source, gsize offset, GString *warnings, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    Place place = place_of(source, shown_offset(source, offset));
    g_autofree char *raw =
        g_strdup_printf("%s:%" G_GSIZE_FORMAT ":%" G_GSIZE_FORMAT ": warning: %s", source->name,
                        place.line, place.column, cause);
    g_autofree char *line = printable(raw);
    g_string_append_printf(warnings, "%s\n", line);
}

char *diagnostic_of(const GError *error)
{
    const char *start = error->code == ERROR_WITH_PLACE ? "" : "shieldsynth: error: ";
    return g_strconcat(start, error->message, NULL);
}
