/* How large the monitor of some entries is. */
#include "tlsf/reading.h"

static void check_size(const char *entries, guint latches, guint most_gates)
{
    g_autofree char *text = g_strdup_printf(
        "GLOBAL { DEFINITIONS { bit(v, i) = i == 0 : v %% 2 == 1 otherwise : bit(v / 2, i - 1);\n"
        "is(v) = &&[0 <= j < 5] (in[j] <-> bit(v, j)) } }\n"
        "MAIN { OUTPUTS { p; q; r; in[32]; out[32] } GUARANTEE { %s } }",
        entries);
    g_autoptr(ReadFile) file = read_text(text, (ReadOptions){NO_BOUND, .ignore_liveness = true});
    g_assert_no_error(file->error);
    const Aig *aig = file->monitor->aig;
    if (aig->latches->len == latches && aig->gates->len <= most_gates)
        return;
    g_printerr("%s: %u latches, %u gates\n", entries, aig->latches->len, aig->gates->len);
    g_test_fail();
}

static void test_deadlines_are_counters(void)
{
    check_size("G (q -> F[0:1000000] p)", 20, 8 * 20);
    check_size("G (q -> G[0:1023] p)", 10, 7 * 10);
    check_size("G (q && !r -> (F[0:4095] p) && (!r W (p && !r)))", 12 + 1, 7 * 13);
}

static void test_delays_are_shift_registers(void)
{
    check_size("G (q && r -> X[160] p)", 160, 2);
    check_size("G G (q -> X[40] p)", 40, 1);
    check_size("G (q -> F[30:45] p)", 30 + 4, 30);
    check_size("G (q -> X[30] (p W r))", 30, 5);
    check_size("G (p W (r && X[50] q))", 3 * 50, 10);
}

static void test_last_values_are_held_once(void)
{
    check_size("G (p -> out == X out)", 32 + 1, 4 * 32);
    check_size("G (p -> out == X out); G (q -> in == X out); G (r -> out == X in)", 64 + 3,
               12 * 32);
    check_size("G &&[0 <= v < 31] (is(v) -> X (is(v) || is(v + 1)))", 5 + 1, 90);
    check_size("G ||[0 <= i < 32] (in[i] && X out[i])", 32 + 1, 2 * 32 + 2);
}

static void test_choices_between_windows(void)
{
    check_size("G (q -> F[0:1000] p || F[0:2000] r)", 11, 300);
}

static void test_wide_entries(void)
{
    check_size("G &&[0 <= i < 32, i < j < 32] !(out[i] && out[j])", 0, 4 * 32);
    check_size(
        "G (p -> &&[0 <= i < 32] ((in[i] -> X (out[i] W p)) && (!in[i] -> X (!out[i] W p))))",
        2 * 32, 14 * 32);
    check_size("&&[0 <= i < 32] (G (in[i] -> F (out[i] && p)) && (!out[i] W in[i]))", 32, 3 * 32);
}

static void test_state_machines_are_automata(void)
{
    check_size("G (p -> (q <-> X r) && (out[0] <-> X !r))", 2, 25);
    /* Here the automaton would take several times the gates. */
    check_size("G (p -> &&[0 <= i < 32] (out[i] <-> X is(i)))", 32 + 1, 6 * 32);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/factors/deadlines-are-counters", test_deadlines_are_counters);
    g_test_add_func("/factors/delays-are-shift-registers", test_delays_are_shift_registers);
    g_test_add_func("/factors/last-values-are-held-once", test_last_values_are_held_once);
    g_test_add_func("/factors/choices-between-windows", test_choices_between_windows);
    g_test_add_func("/factors/wide-entries", test_wide_entries);
    g_test_add_func("/factors/state-machines-are-automata", test_state_machines_are_automata);
    return g_test_run();
}
