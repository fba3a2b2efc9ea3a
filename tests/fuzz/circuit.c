/* AIGER as `shieldsynth check` and `simulate` read it. */
#include "fuzz.h"
#include "readers/aiger_parser.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_new("input", bytes, size, &error);
    g_autoptr(Aig) aig = source ? parse_aiger(source, &error) : NULL;
    if (!aig) {
        check_refusal(error);
        return 0;
    }
    for (guint i = 0; i < aig->gates->len; i++)
        g_assert_cmpuint(g_array_index(aig->gates, Gate, i).left, <, aig_gate(aig, i));
    for (guint i = 0; i < aig->latches->len; i++)
        g_assert_cmpuint(lit_node(g_array_index(aig->latches, Latch, i).next), <,
                         aig_node_count(aig));
    for (guint i = 0; i < aig->outputs->len; i++)
        g_assert_cmpuint(lit_node(g_array_index(aig->outputs, Lit, i)), <, aig_node_count(aig));
    return 0;
}
