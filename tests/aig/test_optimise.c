#include "aig/copy.h"
#include "aig/functions.h"
#include "aig/optimise.h"

static const gint64 PLENTY = 1000000000;

/* Checks that the result keeps the relation, and is no larger. */
static Aig *optimised(const Aig *logic, const Relation *relation, Preference preference,
                      guint passes, gint64 work)
{
    g_autoptr(Optimiser) optimiser = optimiser_new(logic, relation, preference);
    optimiser_run(optimiser, passes, work);
    const Aig *best = optimiser_best(optimiser);
    g_auto(Bdd) does = behaviour(best, relation->inputs, relation->outputs);
    dd_and_with(&does, relation->care);
    g_assert_true(dd_leq(does, relation->permitted));
    g_assert_cmpuint(best->gates->len, <=, logic->gates->len);
    return aig_swept(best);
}

static Aig *optimised_exactly(const Aig *logic, guint passes, gint64 work)
{
    g_autoptr(GArray) inputs = new_variables(logic->input_count);
    g_autoptr(GArray) outputs = new_variables(logic->outputs->len);
    g_auto(Bdd) permitted = behaviour(logic, inputs, outputs);
    Relation relation = {inputs, outputs, BDD_TRUE, permitted};
    return optimised(logic, &relation, (Preference){0, 0}, passes, work);
}

static void test_random_relations(void)
{
    guint before = 0;
    guint after = 0;
    for (guint seed = 0; seed < 150; seed++) {
        dd_begin();
        Random random = {seed};
        guint input_count = 2 + seed % 7;
        guint output_count = 1 + seed % 6;
        g_autoptr(Aig) logic = random_logic(input_count, 10 + seed % 60, output_count, 20, &random);
        g_autoptr(GArray) all = new_variables(input_count + output_count);
        g_autoptr(GArray) inputs = g_array_copy(all);
        random_shuffle(&random, (guint *)inputs->data, inputs->len);
        g_autoptr(GArray) outputs = g_array_remove_range(g_array_copy(inputs), 0, input_count);
        g_array_set_size(inputs, input_count);

        g_auto(Bdd) care = random_set(inputs, 60 + random_below(&random, 60), &random);
        g_auto(Bdd) permitted = random_set(all, seed % 5 * 20, &random);
        g_auto(Bdd) does = behaviour(logic, inputs, outputs);
        dd_or_with(&permitted, does);
        Relation relation = {inputs, outputs, care, permitted};
        g_autoptr(Aig) best = optimised(logic, &relation, (Preference){0, 1}, 12, PLENTY);
        before += logic->gates->len;
        after += best->gates->len;
    }
    g_assert_cmpuint(2 * after, <, before);
}

static void test_too_many_patterns_to_list(void)
{
    guint before = 0;
    guint after = 0;
    for (guint seed = 0; seed < 20; seed++) {
        dd_begin();
        Random random = {seed};
        g_autoptr(Aig) logic = random_logic(24, 90, 6, 30, &random);
        g_autoptr(Aig) limits = random_logic(24, 20, 1, 30, &random);
        g_autoptr(GArray) inputs = new_variables(24);
        g_autoptr(GArray) outputs = new_variables(6);
        g_autoptr(BddArray) limit = output_functions(limits, inputs);
        g_auto(Bdd) care =
            dd_or(bdd_at(limit, 0), dd_literal(g_array_index(inputs, Variable, 0), true));
        g_auto(Bdd) permitted = behaviour(logic, inputs, outputs);
        Relation relation = {inputs, outputs, care, permitted};
        g_autoptr(Aig) best = optimised(logic, &relation, (Preference){0, 0}, 8, PLENTY);
        before += logic->gates->len;
        after += best->gates->len;
    }
    g_assert_cmpuint(after, <, before * 9 / 10);
}

static void test_a_large_graph(void)
{
    dd_begin();
    g_autoptr(Aig) logic = random_logic(18, 900, 120, 400, &(Random){1});
    g_autoptr(GArray) inputs = new_variables(18);
    g_autoptr(GArray) outputs = new_variables(120);
    g_autoptr(Optimiser) optimiser =
        optimiser_new(logic, &(Relation){inputs, outputs, BDD_TRUE, BDD_FALSE}, (Preference){0, 0});
    optimiser_run(optimiser, 4, PLENTY);
    g_autoptr(BddArray) before = output_functions(logic, inputs);
    g_autoptr(BddArray) after = output_functions(optimiser_best(optimiser), inputs);
    for (guint i = 0; i < before->len; i++)
        g_assert_cmpint(bdd_at(before, i), ==, bdd_at(after, i));
    g_assert_cmpuint(logic->gates->len, >, 300);
    g_assert_cmpuint(optimiser_best(optimiser)->gates->len, <, logic->gates->len);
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
    g_autoptr(Aig) best = optimised_exactly(logic, 10, 10 * PLENTY);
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
    g_autoptr(Aig) best = optimised_exactly(logic, 300, PLENTY);
    g_assert_cmpuint(best->gates->len, ==, 7);
}

static void test_no_work_changes_nothing(void)
{
    dd_begin();
    g_autoptr(Aig) logic = full_adder_by_minterms();
    g_autoptr(Aig) best = optimised_exactly(logic, G_MAXUINT, 0);
    g_assert_cmpuint(best->gates->len, ==, logic->gates->len);
}

/* Either a && b or a && !c will do where a holds; the second differs from `a` less often. */
static void test_preference_breaks_ties(void)
{
    dd_begin();
    g_autoptr(GArray) inputs = new_variables(3);
    g_autoptr(GArray) outputs = new_variables(1);
    g_autoptr(Aig) rare = aig_new(3, 0);
    g_autoptr(Aig) common = aig_new(3, 0);
    aig_add_output(rare, aig_and(rare, 2, 4), NULL);
    aig_add_output(common, aig_and(common, 2, 7), NULL);
    g_auto(Bdd) permitted = behaviour(rare, inputs, outputs);
    g_auto(Bdd) preferred = behaviour(common, inputs, outputs);
    dd_or_with(&permitted, preferred);
    g_auto(Bdd) b_alone = dd_number((Variable *)inputs->data, 3, 7);
    g_auto(Bdd) care = dd_not(b_alone);
    Relation relation = {inputs, outputs, care, permitted};
    g_autoptr(Aig) best = optimised(rare, &relation, (Preference){0, 1}, 20, PLENTY);
    g_auto(Bdd) does = behaviour(best, inputs, outputs);
    g_assert_cmpint(does, ==, preferred);
}

static void test_same_input_same_gates(void)
{
    g_autoptr(Aig) logic = random_logic(20, 80, 5, 30, &(Random){7});
    dd_begin();
    g_autoptr(Aig) first = optimised_exactly(logic, 10, PLENTY / 10);
    g_autoptr(Aig) second = optimised_exactly(logic, 10, PLENTY / 10);
    g_assert_cmpuint(first->gates->len, <, logic->gates->len);
    g_assert_cmpuint(first->gates->len, ==, second->gates->len);
    g_assert_true(
        memcmp(first->gates->data, second->gates->data, first->gates->len * sizeof(Gate)) == 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/optimise/random-relations", test_random_relations);
    g_test_add_func("/optimise/too-many-patterns-to-list", test_too_many_patterns_to_list);
    g_test_add_func("/optimise/a-large-graph", test_a_large_graph);
    g_test_add_func("/optimise/rare-patterns-survive", test_rare_patterns_survive);
    g_test_add_func("/optimise/smallest-full-adder", test_reaches_the_smallest_full_adder);
    g_test_add_func("/optimise/no-work-changes-nothing", test_no_work_changes_nothing);
    g_test_add_func("/optimise/preference-breaks-ties", test_preference_breaks_ties);
    g_test_add_func("/optimise/same-input-same-gates", test_same_input_same_gates);
    return g_test_run();
}
