#include <string.h>

#include "aig/copy.h"
#include "aig/diagram.h"
#include "aig/optimise.h"
#include "functions.h"

static const gint64 PLENTY = 100000000;

static Draft *draft_of(const Aig *logic)
{
    return draft_new(logic, LIT_TRUE);
}

/* A graph with one output, for a function of the variables. */
static Aig *graph_of(Bdd f, const GArray *variables)
{
    Aig *graph = aig_new(variables->len, 0);
    g_autofree Lit *lits = g_new0(Lit, (gsize)dd_variable_count());
    for (guint i = 0; i < variables->len; i++)
        lits[g_array_index(variables, Variable, i)] = aig_input(graph, i);
    aig_add_output(graph, aig_diagram(graph, f, lits), NULL);
    return graph;
}

/* Checks that the result has the same functions, and is no larger. */
static Aig *optimised_exactly(const Aig *logic, gint64 work)
{
    g_autoptr(Draft) draft = draft_of(logic);
    optimise(draft, work, NULL);
    Aig *best = draft_circuit(draft);
    assert_same_functions(logic, best);
    g_assert_cmpuint(best->gates->len, <=, logic->gates->len);
    return best;
}

/* With a small sample, the SAT solver has more changes to refute. */
static void test_random_care_sets(gconstpointer is_large)
{
    guint before = 0;
    guint after = 0;
    options.most_sample_words = is_large ? DEFAULT_OPTIONS.most_sample_words : 1;
    for (guint seed = 0; seed < 100; seed++) {
        dd_begin();
        Random random = {seed};
        guint input_count = 2 + seed % 7;
        guint output_count = 1 + seed % 4;
        g_autoptr(Aig) logic = random_logic(input_count, 10 + seed % 60, output_count, 20, &random);
        g_autoptr(GArray) all = new_variables(input_count + output_count);
        g_autoptr(GArray) inputs = g_array_set_size(g_array_copy(all), input_count);
        g_autoptr(GArray) outputs = g_array_remove_range(g_array_copy(all), 0, input_count);
        g_auto(Bdd) care = random_set(inputs, 60 + random_below(&random, 60), &random);
        g_auto(Bdd) permitted = behaviour(logic, inputs, outputs);

        g_autoptr(Draft) draft = draft_of(logic);
        aig_free(draft->care);
        draft->care = graph_of(care, inputs);
        optimise(draft, PLENTY, NULL);
        aig_free(optimised_circuit(draft, seed % 3 ? GOAL_GATES : GOAL_DEPTH, 1, NULL));
        g_auto(Bdd) does = behaviour(draft->logic, inputs, outputs);
        dd_and_with(&does, care);
        g_assert_true(dd_leq(does, permitted));
        before += logic->gates->len;
        after += draft->logic->gates->len;
    }
    options = DEFAULT_OPTIONS;
    g_assert_cmpuint(2 * after, <, before);
}

static void test_a_graph_in_slices(void)
{
    dd_begin();
    options.most_unsliced_gates = 200;
    g_autoptr(Aig) logic = random_logic(18, 900, 120, 400, &(Random){1});
    g_autoptr(Aig) best = optimised_exactly(logic, PLENTY);
    options = DEFAULT_OPTIONS;
    g_assert_cmpuint(logic->gates->len, >, 300);
    g_assert_cmpuint(best->gates->len, <, logic->gates->len);
}

/* Both outputs are true in one pattern of 2^80. */
static void test_rare_patterns_survive(void)
{
    enum {
        WIDTH = 80
    };
    dd_begin();
    g_autoptr(Aig) logic = aig_new(WIDTH, 0);
    Lit upwards = LIT_TRUE;
    Lit downwards = LIT_TRUE;
    for (guint i = 0; i < WIDTH; i++) {
        upwards = aig_and(logic, upwards, aig_input(logic, i) ^ (i % 2));
        downwards = aig_and(logic, downwards, aig_input(logic, WIDTH - 1 - i) ^ (1 - i % 2));
    }
    aig_add_output(logic, upwards, NULL);
    aig_add_output(logic, downwards, NULL);
    g_autoptr(Aig) best = optimised_exactly(logic, 10 * PLENTY);
    g_assert_cmpuint(best->gates->len, ==, WIDTH - 1);
}

static Aig *full_adder_by_minterms(void)
{
    g_autoptr(Aig) logic = aig_new(3, 0);
    Lit sums[2] = {LIT_FALSE, LIT_FALSE};
    for (guint values = 0; values < 8; values++) {
        Lit minterm = LIT_TRUE;
        for (guint i = 0; i < 3; i++)
            minterm = aig_and(logic, minterm, aig_input(logic, i) ^ (~values >> i & 1U));
        for (guint digit = 0; digit < 2; digit++)
            if ((guint)__builtin_popcount(values) >> digit & 1U)
                sums[digit] = aig_or(logic, sums[digit], minterm);
    }
    aig_add_output(logic, sums[0], NULL);
    aig_add_output(logic, sums[1], NULL);
    return aig_swept(logic);
}

static void test_reaches_the_smallest_full_adder(void)
{
    dd_begin();
    g_autoptr(Aig) logic = full_adder_by_minterms();
    options.rounds_until_stalled = 4;
    options.sweeps_per_round = 100;
    g_autoptr(Aig) best = optimised_exactly(logic, PLENTY);
    options = DEFAULT_OPTIONS;
    g_assert_cmpuint(best->gates->len, ==, 7);
}

static void test_no_work_changes_nothing(void)
{
    dd_begin();
    g_autoptr(Aig) logic = full_adder_by_minterms();
    g_autoptr(Aig) best = optimised_exactly(logic, 0);
    g_assert_cmpuint(best->gates->len, ==, logic->gates->len);
}

static void test_same_input_same_gates(void)
{
    g_autoptr(Aig) logic = random_logic(20, 80, 5, 30, &(Random){7});
    dd_begin();
    g_autoptr(Aig) first = optimised_exactly(logic, PLENTY / 10);
    g_autoptr(Aig) second = optimised_exactly(logic, PLENTY / 10);
    g_assert_cmpuint(first->gates->len, <, logic->gates->len);
    g_assert_cmpuint(first->gates->len, ==, second->gates->len);
    g_assert_true(
        memcmp(first->gates->data, second->gates->data, first->gates->len * sizeof(Gate)) == 0);
}

/* Two latches are equal, and only the second is read. It must still be set after the first step. */
static void test_equal_latches(void)
{
    g_autoptr(Aig) circuit = aig_new(1, 2);
    aig_set_latch(circuit, 0, LIT_TRUE, false);
    aig_set_latch(circuit, 1, LIT_TRUE, false);
    aig_add_output(circuit, aig_and(circuit, aig_input(circuit, 0), aig_latch(circuit, 1)), "o");
    g_autoptr(Draft) draft = draft_of(circuit);
    optimise(draft, PLENTY, NULL);
    g_autoptr(Aig) small = draft_circuit(draft);
    g_assert_cmpuint(small->latches->len, ==, 1);
    g_assert_cmpuint(g_array_index(small->latches, Latch, 0).next, ==, LIT_TRUE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/optimise/care-sets", "", test_random_care_sets);
    g_test_add_data_func("/optimise/care-sets-on-a-small-sample", NULL, test_random_care_sets);
    g_test_add_func("/optimise/slices", test_a_graph_in_slices);
    g_test_add_func("/optimise/rare-patterns-survive", test_rare_patterns_survive);
    g_test_add_func("/optimise/smallest-full-adder", test_reaches_the_smallest_full_adder);
    g_test_add_func("/optimise/no-work-changes-nothing", test_no_work_changes_nothing);
    g_test_add_func("/optimise/same-input-same-gates", test_same_input_same_gates);
    g_test_add_func("/optimise/equal-latches", test_equal_latches);
    return g_test_run();
}
