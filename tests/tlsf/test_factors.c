/* How large the automata of an entry are. */
#include "tlsf/reading.h"

/* Of the file's one guarantee: how many factors have memory, and their bits in all. */
static void check_size(const char *entry, guint expected_factors, guint expected_bits)
{
    g_autofree char *text =
        g_strdup_printf("MAIN { OUTPUTS { p; q; r; in[32]; out[32] } GUARANTEE { %s } }", entry);
    g_auto(Outcome) outcome = read_text(text, (Options){NO_BOUND, .ignore_liveness = true});
    g_assert_no_error(outcome.error);
    const BddProperty *property = outcome.contract->guarantees->pdata[0];
    guint factors = 0;
    guint bits = 0;
    for (guint i = 0; i < property->factors->len; i++) {
        const BddFactor *factor = property->factors->pdata[i];
        factors += factor->bits->len > 0;
        bits += factor->bits->len;
        g_assert_cmpint(dd_size(factor->allowed), <, 200);
    }
    g_assert_cmpuint(factors, ==, expected_factors);
    g_assert_cmpuint(bits, ==, expected_bits);
}

static void test_deadlines_are_counters(void)
{
    check_size("G (q && !r -> (F[0:4095] p) && (!r W (p && !r)))", 1, 12);
    check_size("G (q -> G[0:1023] p)", 1, 10);
}

static void test_delays_are_shift_registers(void)
{
    check_size("G (q && r -> X[40] p)", 1, 40);
    check_size("G G (q -> X[40] p)", 1, 40);
    check_size("G (q -> F[30:45] p)", 1, 30 + 4);
    check_size("G (q -> X[30] (p W r))", 1, 30 + 1);
}

static void test_wide_entries_are_split(void)
{
    check_size(
        "G (p -> &&[0 <= i < 32] ((in[i] -> X (out[i] W p)) && (!in[i] -> X (!out[i] W p))))", 32,
        2 * 32);
    check_size("G (X p -> &&[0 <= i < 32] (out[i] -> X out[i]))", 32, 32);
    check_size("G (||[0 <= i < 32] in[i]) && G (p -> &&[0 <= i < 32] (in[i] <-> out[i]))", 0, 0);
    check_size("&&[0 <= i < 32] (G (in[i] -> F (out[i] && p)) && (!out[i] W in[i]))", 32, 32);
}

static void test_state_machines_are_joined(void)
{
    check_size("G &&[0 <= i < 7] (out[i] -> X out[i + 1]) && G &&[0 <= i < 8, i < j < 8] "
               "!(out[i] && out[j])",
               1, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/factors/deadlines-are-counters", test_deadlines_are_counters);
    g_test_add_func("/factors/delays-are-shift-registers", test_delays_are_shift_registers);
    g_test_add_func("/factors/wide-entries-are-split", test_wide_entries_are_split);
    g_test_add_func("/factors/state-machines-are-joined", test_state_machines_are_joined);
    return g_test_run();
}
