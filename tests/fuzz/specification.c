/* A specification in any format. The seeds decide which reader is exercised. */
#include "fuzz.h"
#include "readers/readers.h"

static void check_factors(const GPtrArray *properties)
{
    for (guint i = 0; i < properties->len; i++) {
        const BddProperty *property = g_ptr_array_index(properties, i);
        for (guint j = 0; j < property->factors->len; j++) {
            const BddFactor *factor = g_ptr_array_index(property->factors, j);
            g_assert_cmpuint(factor->bits->len, ==, factor->next->len);
            g_assert_cmpint(dd_size(factor->initial), ==, (int)factor->bits->len);
            g_assert_true(dd_leq(factor->initial, factor->states));
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    dd_begin();
    g_autoptr(GError) error = NULL;
    g_autoptr(Description) description = description_new();
    g_autoptr(GString) warnings = g_string_new(NULL);
    g_autoptr(GArray) parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    Reading reading = {
        .description = description,
        .builder = description->builder,
        .warnings = warnings,
        .parameters = parameters,
        .bound = size % 3 == 1 ? 2 : NO_BOUND,
        .ignore_liveness = size % 3 == 2,
    };
    g_autoptr(Source) source = source_new("input", bytes, size, &error);
    if (!source || !read_specification(&reading, source, false, &error)) {
        check_refusal(error);
        return 0;
    }
    g_assert_no_error(error);
    g_assert_true(g_utf8_validate(warnings->str, -1, NULL));
    const Contract *contract = g_ptr_array_index(description->contracts, 0);
    check_factors(contract->assumptions);
    check_factors(contract->guarantees);
    return 0;
}
