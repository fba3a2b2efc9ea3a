/* A specification in any format. The seeds decide which reader is exercised. */
#include "aig/copy.h"
#include "fuzz.h"
#include "readers/readers.h"

/* In the first step every latch is 0, and every invariant must hold. */
static void check_invariants(const Monitor *monitor)
{
    const Aig *aig = monitor->aig;
    g_autofree Lit *values = g_new0(Lit, aig_node_count(aig));
    for (guint i = 0; i < aig->gates->len; i++) {
        Gate gate = g_array_index(aig->gates, Gate, i);
        values[lit_node(aig_gate(aig, i))] =
            image_of(values, gate.left) & image_of(values, gate.right);
    }
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            g_assert_cmpuint(image_of(values, factor_at(property, j).invariant), ==, LIT_TRUE);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    dd_begin();
    g_autoptr(GError) error = NULL;
    g_autoptr(MonitorBuilder) builder = monitor_builder_new();
    g_autoptr(GString) warnings = g_string_new(NULL);
    g_autoptr(GArray) parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    Reading reading = {
        .builder = builder,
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
    g_autoptr(Monitor) monitor = monitor_finish(builder);
    check_invariants(monitor);
    return 0;
}
