#include <string.h>

#include "support/bdds.h"
#include "writers/circuits.h"
#include "writers/diagram.h"

static GArray *diagram_of(const Aig *aig, char **refusal)
{
    g_assert_true(dd_begin());
    GArray *cases = shield_diagram(aig, refusal);
    dd_end();
    return cases;
}

static bool holds(const Term *term, const char *letter)
{
    for (guint i = 0; i < term->len; i++) {
        Lit lit = g_array_index(term, Lit, i);
        if ((letter[lit_node(lit) - 1] == '1') == lit_is_negated(lit))
            return false;
    }
    return true;
}

/* Every case that fits the letter must give the circuit's outputs. Returns their one successor. */
static guint follow(const GArray *cases, guint from, const char *letter, const char *outputs)
{
    guint to = G_MAXUINT;
    gsize first_output = strlen(letter) - strlen(outputs);
    for (guint i = 0; i < cases->len; i++) {
        const EdgeCase *drawn = &g_array_index(cases, EdgeCase, i);
        if (drawn->from != from || !holds(drawn->condition, letter))
            continue;
        g_autofree char *corrected = g_strdup(letter);
        for (guint j = 0; j < drawn->correction->len; j++) {
            Lit lit = g_array_index(drawn->correction, Lit, j);
            corrected[lit_node(lit) - 1] = lit_is_negated(lit) ? '0' : '1';
        }
        g_assert_cmpstr(corrected + first_output, ==, outputs);
        g_assert_true((drawn->correction->len == 0) == (strcmp(corrected, letter) == 0));
        g_assert_true(to == G_MAXUINT || to == drawn->to);
        to = drawn->to;
    }
    g_assert_cmpuint(to, !=, G_MAXUINT);
    return to;
}

static void test_behaves_as_the_circuit(void)
{
    const char *const names[] = {"a", "b", "c", "d", "e", NULL};
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(Aig) aig = random_circuit((Shape){names, seed % 4, seed % 5 % 4, 40}, seed);
        g_autofree char *refusal = NULL;
        g_autoptr(GArray) cases = diagram_of(aig, &refusal);
        g_assert_cmpstr(refusal, ==, NULL);
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autofree char *state = initial_state(aig);
        for (guint step = 0, node = 0; step < 100; step++) {
            g_autofree char *letter = random_letter(aig, random);
            g_autofree char *outputs = circuit_step(aig, state, letter);
            node = follow(cases, node, letter, outputs);
        }
    }
}

/* Inputs s0, s1, ..., each with an output that `inputs[0]` forces low. */
static Aig *wide_shield(guint width, guint latches)
{
    Aig *aig = aig_new(width, latches);
    for (guint i = 0; i < width; i++) {
        g_autofree char *name = g_strdup_printf("s%u", i);
        g_autofree char *output = g_strconcat(name, "_shield", NULL);
        aig_name_input(aig, i, name);
        if (i > 0)
            aig_add_output(aig, aig_and(aig, aig_input(aig, i), lit_not(aig_input(aig, 0))),
                           output);
    }
    return aig;
}

static void test_text(void)
{
    g_autoptr(Aig) aig = wide_shield(2, 0);
    aig_name_input(aig, 0, "a \"&\" b");
    g_autofree char *text = circuit_text(aig, "dot");
    g_assert_nonnull(strstr(text, "style=dashed, color=red3, fontcolor=red3, label=\" "
                                  "\\\"a \\\\\\\"&amp;\\\\\\\" b\\\" s1 → !s1 \"];\n"));
}

static void test_letters_are_not_enumerated(void)
{
    g_autoptr(Aig) aig = wide_shield(60, 0);
    g_autofree char *refusal = NULL;
    g_autoptr(GArray) cases = diagram_of(aig, &refusal);
    /* Two ways to need no correction, and one case for each output that may be high. */
    g_assert_cmpuint(cases->len, ==, 2 + 59);
}

static void expect_refusal(const Aig *aig, const char *cause)
{
    g_autofree char *refusal = NULL;
    g_assert_null(diagram_of(aig, &refusal));
    g_assert_nonnull(strstr(refusal, cause));
}

/* Its latches rise one by one, and the output is the one at `tap`. */
static Aig *delay_line(guint length, guint tap)
{
    Aig *aig = wide_shield(1, length);
    for (guint i = 0; i < length; i++)
        aig_set_latch(aig, i, i ? aig_latch(aig, i - 1) : LIT_TRUE, false);
    aig_add_output(aig, aig_latch(aig, tap), "s0_shield");
    return aig;
}

static void test_equal_states_are_merged(void)
{
    g_autoptr(Aig) aig = delay_line(100, 2);
    g_autofree char *refusal = NULL;
    g_autoptr(GArray) cases = diagram_of(aig, &refusal);
    const EdgeCase *last = &g_array_index(cases, EdgeCase, cases->len - 1);
    g_assert_cmpuint(last->from, ==, 3);
    g_assert_cmpuint(last->to, ==, 3);
}

static void test_refusals(void)
{
    g_autoptr(Aig) slow = delay_line(40, 39);
    expect_refusal(slow, "more than 32 states");
    g_autoptr(Aig) slower = delay_line(300, 299);
    expect_refusal(slower, "more than 32 states");

    g_autoptr(Aig) parity = wide_shield(30, 0);
    Lit sum = LIT_FALSE;
    for (guint i = 0; i < 30; i++)
        sum = aig_xor(parity, sum, aig_input(parity, i));
    aig_add_output(parity, sum, "s0_shield");
    expect_refusal(parity, "more than 400 lines");

    /* In this order of variables its BDD would have 2^50 nodes. */
    g_autoptr(Aig) comparator = wide_shield(100, 1);
    Lit equal = LIT_TRUE;
    for (guint i = 0; i < 50; i++) {
        Lit differs = aig_xor(comparator, aig_input(comparator, i), aig_input(comparator, 50 + i));
        equal = aig_and(comparator, equal, lit_not(differs));
    }
    aig_set_latch(comparator, 0, equal, false);
    expect_refusal(comparator, "too large to draw");

    g_autoptr(Aig) other = wide_shield(2, 0);
    aig_add_output(other, LIT_TRUE, "bad");
    expect_refusal(other, "this format is for shields");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dot/behaves-as-the-circuit", test_behaves_as_the_circuit);
    g_test_add_func("/dot/text", test_text);
    g_test_add_func("/dot/letters-are-not-enumerated", test_letters_are_not_enumerated);
    g_test_add_func("/dot/equal-states-are-merged", test_equal_states_are_merged);
    g_test_add_func("/dot/refusals", test_refusals);
    return g_test_run();
}
