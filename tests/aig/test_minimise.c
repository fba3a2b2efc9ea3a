#include "aig/minimise.h"

/* Two latches are equal, and only the second is read. It must still be set after the first step. */
static void test_equal_latches(void)
{
    g_autoptr(Aig) circuit = aig_new(1, 2);
    aig_set_latch(circuit, 0, LIT_TRUE, false);
    aig_set_latch(circuit, 1, LIT_TRUE, false);
    aig_add_output(circuit, aig_and(circuit, aig_input(circuit, 0), aig_latch(circuit, 1)), "o");
    g_autoptr(Aig) small = aig_minimise(circuit, LIT_TRUE, 1);
    g_assert_cmpuint(small->latches->len, ==, 1);
    g_assert_cmpuint(g_array_index(small->latches, Latch, 0).next, ==, LIT_TRUE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/minimise/equal-latches", test_equal_latches);
    return g_test_run();
}
