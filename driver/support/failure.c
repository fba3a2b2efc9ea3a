#include "support/failure.h"

#include <errno.h>
#include <shieldsynth.h>

bool fail_with_message(GError **error, char *message)
{
    g_set_error_literal(error, g_quark_from_static_string("shieldbench"), 0, message);
    g_free(message);
    return false;
}

bool fail_in(GError **error, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return fail_with_message(error, g_strdup_printf("%s: error: %s", place, cause));
}

bool fail_with_errno(GError **error, const char *path, const char *action)
{
    return fail_in(error, path, "cannot %s: %s", action, g_strerror(errno));
}

char *suggest_word(const char *word, const char *const *words)
{
    const char *nearest = shieldsynth_nearest_word(word, words);
    if (nearest)
        return g_strdup_printf("did you mean '%s'?", nearest);
    g_autofree char *list = g_strjoinv(", ", (char **)words);
    return g_strdup_printf("expected one of: %s", list);
}
