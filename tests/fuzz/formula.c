/* The formulas of -f. */
#include "fuzz.h"
#include "readers/readers.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    dd_begin();
    g_autoptr(GError) error = NULL;
    g_autoptr(MonitorBuilder) builder = monitor_builder_new();
    g_autoptr(GString) warnings = g_string_new(NULL);
    Reading reading = {
        .builder = builder,
        .warnings = warnings,
        .bound = size % 3 == 1 ? 2 : NO_BOUND,
        .ignore_liveness = size % 3 == 2,
        .outs = (const char *const[]){"g", "Go", "/^d/", NULL},
    };
    g_autoptr(Source) source = source_new("input", bytes, size, &error);
    if (!source || !read_typed_formulas(&reading, source, &error))
        check_refusal(error);
    else
        monitor_free(monitor_finish(builder));
    g_assert_true(g_utf8_validate(warnings->str, -1, NULL));
    return 0;
}
