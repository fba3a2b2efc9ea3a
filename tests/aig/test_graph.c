#include "aig/conjunctions.h"
#include "aig/copy.h"
#include "aig/functions.h"

static void test_folding_and_hashing(void)
{
    g_autoptr(Aig) aig = aig_new(2, 0);
    Lit a = aig_input(aig, 0);
    Lit b = aig_input(aig, 1);
    g_assert_cmpuint(aig_and(aig, a, LIT_FALSE), ==, LIT_FALSE);
    g_assert_cmpuint(aig_and(aig, LIT_TRUE, a), ==, a);
    g_assert_cmpuint(aig_and(aig, a, a), ==, a);
    g_assert_cmpuint(aig_and(aig, a, lit_not(a)), ==, LIT_FALSE);
    g_assert_cmpuint(aig->gates->len, ==, 0);
    Lit gate = aig_and(aig, a, b);
    g_assert_cmpuint(aig_or(aig, lit_not(b), lit_not(a)), ==, lit_not(gate));
    g_assert_cmpuint(aig->gates->len, ==, 1);
}

static void test_every_small_multiplexer(void)
{
    dd_begin();
    g_autoptr(GArray) variables = new_variables(3);
    for (guint code = 0; code < 8 * 8 * 8; code++) {
        g_autoptr(Aig) aig = aig_new(3, 0);
        Lit lits[] = {code % 8, code / 8 % 8, code / 64};
        for (guint i = 0; i < 3; i++)
            aig_add_output(aig, lits[i], NULL);
        aig_add_output(aig, aig_mux(aig, lits[0], lits[1], lits[2]), NULL);
        aig_add_output(aig, aig_xor(aig, lits[0], lits[1]), NULL);
        g_autoptr(BddArray) f = output_functions(aig, variables);
        g_auto(Bdd) chosen = dd_ite(bdd_at(f, 0), bdd_at(f, 1), bdd_at(f, 2));
        g_auto(Bdd) differing = dd_xor(bdd_at(f, 0), bdd_at(f, 1));
        g_assert_cmpint(bdd_at(f, 3), ==, chosen);
        g_assert_cmpint(bdd_at(f, 4), ==, differing);
    }
}

static void test_depth_counts_paths_to_latches(void)
{
    g_autoptr(Aig) aig = aig_new(2, 1);
    Lit first = aig_and(aig, aig_input(aig, 0), aig_latch(aig, 0));
    Lit second = aig_and(aig, first, aig_input(aig, 1));
    aig_add_output(aig, first, "out");
    g_assert_cmpuint(aig_depth(aig), ==, 1);
    aig_set_latch(aig, 0, second, false);
    g_assert_cmpuint(aig_depth(aig), ==, 2);
}

static void test_sweeping(void)
{
    g_autoptr(Aig) aig = aig_new(2, 0);
    aig_xor(aig, aig_input(aig, 0), aig_input(aig, 1));
    aig_add_output(aig, aig_or(aig, aig_input(aig, 0), aig_input(aig, 1)), NULL);
    g_autoptr(Aig) swept = aig_swept(aig);
    g_assert_cmpuint(swept->gates->len, ==, 1);
    g_assert_cmpuint(g_array_index(swept->outputs, Lit, 0), ==, lit_not(aig_gate(swept, 0)));
}

static void test_balancing_a_chain(void)
{
    g_autoptr(Aig) chain = aig_new(16, 0);
    Lit any = LIT_FALSE;
    for (guint i = 0; i < 16; i++)
        any = aig_or(chain, any, aig_input(chain, i));
    aig_add_output(chain, any, NULL);
    g_autoptr(Aig) balanced = aig_balanced(chain);
    g_assert_cmpuint(aig_depth(balanced), ==, 4);
}

static void test_balancing_loses_nothing(void)
{
    dd_begin();
    g_autoptr(GArray) variables = new_variables(8);
    for (guint seed = 0; seed < 200; seed++) {
        g_autoptr(Aig) logic = random_logic(8, 10 + seed, 3, 40, &(Random){seed});
        g_autoptr(Aig) balanced = aig_balanced(logic);
        g_autoptr(BddArray) before = output_functions(logic, variables);
        g_autoptr(BddArray) after = output_functions(balanced, variables);
        for (guint i = 0; i < before->len; i++)
            g_assert_cmpint(bdd_at(before, i), ==, bdd_at(after, i));
        g_assert_cmpuint(balanced->gates->len, <=, logic->gates->len);
        g_assert_cmpuint(aig_depth(balanced), <=, aig_depth(logic));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/graph/folding-and-hashing", test_folding_and_hashing);
    g_test_add_func("/graph/every-small-multiplexer", test_every_small_multiplexer);
    g_test_add_func("/graph/depth-counts-paths-to-latches", test_depth_counts_paths_to_latches);
    g_test_add_func("/graph/sweeping", test_sweeping);
    g_test_add_func("/graph/balancing-a-chain", test_balancing_a_chain);
    g_test_add_func("/graph/balancing-loses-nothing", test_balancing_loses_nothing);
    return g_test_run();
}
