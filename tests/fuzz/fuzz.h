/* Entry points for libFuzzer. Each aborts where it finds a fault. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <glib.h>
#include <stdint.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* A refusal is text, and its first line names the file and says that it is an error. */
static inline void check_refusal(const GError *error)
{
    g_assert_nonnull(error);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    const char *mark = strstr(error->message, ": error: ");
    g_assert_true(mark && (size_t)(mark - error->message) < strcspn(error->message, "\n"));
}

#endif
