/* A user's file, decoded once, and the messages that point into it. */
#ifndef SUPPORT_SOURCE_H
#define SUPPORT_SOURCE_H

#include <glib.h>
#include <stdbool.h>

/* The engine's one kind of GError. Its message is ready to print: a first line that stands alone,
 * then perhaps the faulty line and a caret. */
#define INPUT_ERROR input_error_quark()
GQuark input_error_quark(void);

/* Its code is 0 where the message gives the cause alone. */
enum {
    ERROR_WITH_PLACE = 1
};

/* Sets an error that has no place, and returns false. */
bool input_error(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The message, with the library's name where it has no place of its own. */
char *diagnostic_of(const GError *error);

typedef struct {
    char *name;
    char *text; /* as decode_text() leaves it, NUL-terminated; binary AIGER stays as it was */
    gsize size;
    bool is_binary;
    bool is_code_page_guessed;
    GArray *places; /* Place, at even distances, so that finding a line takes constant time */
} Source;

Source *source_new(const char *name, const void *bytes, gsize size, GError **error);
void source_free(Source *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Source, source_free)

/* The line, from 1, of a byte offset into the text. */
guint source_line(const Source *source, gsize offset);

/* Sets "name:line:column: error: ..." for a byte offset into the text, and returns false. */
bool source_error(const Source *source, gsize offset, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* The same for any parser that has the members `source` and `error`. Here the static analyzer can
 * see that the result is false. */
#define fail_at(parser, offset, ...)                                                               \
    always_false(source_error((parser)->source, offset, (parser)->error, __VA_ARGS__))
static inline bool always_false(bool ignored G_GNUC_UNUSED)
{
    return false;
}
/* Appends the line "name:line:column: warning: ...". */
void source_warning(const Source *source, gsize offset, GString *warnings, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

#endif
