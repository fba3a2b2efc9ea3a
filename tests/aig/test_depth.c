#include "aig/annealing.h"
#include "aig/copy.h"
#include "aig/optimise.h"
#include "aig/slices.h"
#include "aig/sop_balancing.h"
#include "functions.h"

static Aig *optimised_for(const Aig *logic, Goal goal)
{
    g_autoptr(Draft) draft = draft_new(logic, LIT_TRUE);
    Aig *circuit = optimised_circuit(draft, goal, 2, NULL);
    assert_same_functions(logic, circuit);
    return circuit;
}

static void test_sop_balancing(void)
{
    guint before = 0;
    guint after = 0;
    for (guint seed = 0; seed < 200; seed++) {
        dd_begin();
        g_autoptr(Aig) logic =
            random_logic(2 + seed % 11, 5 + seed, 1 + seed % 9, 6 + seed % 30, &(Random){seed});
        g_autoptr(Aig) balanced = aig_sop_balanced(logic);
        assert_same_functions(logic, balanced);
        g_assert_cmpuint(aig_depth(balanced), <=, aig_depth(logic));
        before += aig_depth(logic);
        after += aig_depth(balanced);
    }
    g_assert_cmpuint(4 * after, <, 3 * before);
}

static Aig *searched(const Aig *logic, const Surroundings *surroundings, void *kind)
{
    g_autoptr(Aig) everywhere = aig_new(logic->input_count, 0);
    aig_add_output(everywhere, LIT_TRUE, NULL);
    g_autoptr(Sample) sample = sample_new(everywhere, 4);
    Search search = {*(SearchKind *)kind, sample, surroundings, &(Random){1}};
    return aig_annealed(logic, search, &(gint64){20000000});
}

/* Returns how many of the graphs got deeper. */
static guint count_deepened(SearchKind kind, bool is_sliced)
{
    guint deepened = 0;
    for (guint seed = 0; seed < 30; seed++) {
        dd_begin();
        g_autoptr(Aig) logic = random_logic(12, 200, 20, 60, &(Random){seed});
        g_autoptr(Aig) shallow = aig_sop_balanced(logic);
        g_autoptr(Aig) result = is_sliced ? aig_by_slices(shallow, 25, searched, &kind)
                                          : searched(shallow, NULL, &kind);
        assert_same_functions(logic, result);
        deepened += aig_depth(result) > aig_depth(shallow);
    }
    return deepened;
}

static void test_timed_search_keeps_the_depth(gconstpointer is_sliced)
{
    g_assert_cmpuint(count_deepened(SEARCH_UNTIMED, is_sliced), >, 0);
    g_assert_cmpuint(count_deepened(SEARCH_TIMED, is_sliced), ==, 0);
    g_assert_cmpuint(count_deepened(SEARCH_CRITICAL_PATHS, is_sliced), ==, 0);
}

static Aig *ripple_carry_adder(guint width)
{
    g_autoptr(Aig) adder = aig_new(2 * width, 0);
    Lit carry = LIT_FALSE;
    for (guint i = 0; i < width; i++) {
        Lit a = aig_input(adder, 2 * i);
        Lit b = aig_input(adder, 2 * i + 1);
        Lit half = aig_xor(adder, a, b);
        aig_add_output(adder, aig_xor(adder, half, carry), NULL);
        Lit generated = aig_and(adder, a, b);
        carry = aig_or(adder, generated, aig_and(adder, half, carry));
    }
    return aig_swept(adder);
}

/* Sklansky's adder has two levels for each doubling, and four more. */
static void test_adders_get_logarithmic(void)
{
    for (guint doublings = 3; doublings <= 6; doublings++) {
        dd_begin();
        g_autoptr(Aig) adder = ripple_carry_adder(1U << doublings);
        g_autoptr(Aig) fast = optimised_for(adder, GOAL_DEPTH);
        g_assert_cmpuint(aig_depth(fast), <=, 2 * doublings + 4);
        g_assert_cmpuint(fast->gates->len, <=, 2 * adder->gates->len);
    }
}

/* Seven gates are the least for these two conjunctions, as a chain or as a tree. */
static void test_free_depth_is_taken(void)
{
    dd_begin();
    g_autoptr(Aig) logic = aig_new(8, 0);
    Lit chain = LIT_TRUE;
    for (guint i = 0; i < 8; i++) {
        chain = aig_and(logic, chain, aig_input(logic, i));
        if (i % 4 == 3)
            aig_add_output(logic, chain, NULL);
    }
    g_autoptr(Aig) small = optimised_for(logic, GOAL_GATES);
    g_assert_cmpuint(small->gates->len, ==, 7);
    g_assert_cmpuint(aig_depth(small), ==, 3);
}

static void test_cost(void)
{
    Cost small = {.gates = 100, .depth = 20};
    Cost shallow = {.gates = 150, .depth = 10};
    g_assert_true(cost_is_less(small, shallow, GOAL_GATES));
    g_assert_true(cost_is_less(shallow, small, GOAL_DEPTH));
    g_assert_true(cost_is_less((Cost){.gates = 100, .depth = 19}, small, GOAL_GATES));
    g_assert_false(cost_is_less((Cost){.gates = 200, .depth = 19}, small, GOAL_DEPTH));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/depth/sop-balancing", test_sop_balancing);
    g_test_add_data_func("/depth/timed-search", NULL, test_timed_search_keeps_the_depth);
    g_test_add_data_func("/depth/timed-slices", "", test_timed_search_keeps_the_depth);
    g_test_add_func("/depth/adders", test_adders_get_logarithmic);
    g_test_add_func("/depth/free-depth", test_free_depth_is_taken);
    g_test_add_func("/depth/cost", test_cost);
    return g_test_run();
}
