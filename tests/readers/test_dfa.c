#include "readers/reading.h"

static void test_request_and_grant(void)
{
    g_autoptr(ReadFile) outcome = read_well("# G(request -> X grant)\n"
                                            "dfa 3 1 1 1 1 5 // counts\n"
                                            "1#start\n\n3\n"
                                            "1 1 -1\n1\t2  1\n2 1 2\n2 3 -2\n3 3\n"
                                            "1 request (t > 20) # remark\n"
                                            "2 grant");
    assert_signals(outcome, "request / grant");
    g_assert_cmpstr(outcome->warnings->str, ==, "");
    g_assert_cmpuint(guaranteed_steps(outcome, "00 10 01 10 00"), ==, 4);
}

static void test_wrong_counts_only_warn(void)
{
    g_autoptr(ReadFile) outcome = read_well("dfa 99999999999 1 1 1 0 7\n40\n40 40 1\n40 40 2\n");
    assert_signals(outcome, "v1 / v2");
    assert_message(outcome->warnings->str,
                   "f:1:5: warning: *states*has 1\nf:1:25: warning: *edges");
    g_assert_cmpuint(guaranteed_steps(outcome, "10 01 00"), ==, 2);
}

static void test_unsafe_states_are_traps(void)
{
    g_autoptr(ReadFile) outcome = read_well("dfa 2 0 1 1 1 3\n2\n1\n2 2 1\n2 1 -1\n1 2\n");
    g_assert_cmpuint(guaranteed_steps(outcome, "1 0 1"), ==, 1);
}

static void test_unsafe_start(void)
{
    g_autoptr(ReadFile) outcome = read_well("dfa 1 0 1 1 1 1\n1\n1\n1 1\n");
    g_assert_cmpuint(guaranteed_steps(outcome, "0"), ==, 0);
}

static void test_some_run_is_enough(void)
{
    g_autoptr(ReadFile) outcome =
        read_well("dfa 3 0 1 2 1 4\n1 2\n3\n1 1 1\n2 2 -1\n1 3\n2 2 1 -1\n");
    g_assert_cmpuint(guaranteed_steps(outcome, "1 1 0"), ==, 2);
    g_assert_cmpuint(guaranteed_steps(outcome, "0 0 1"), ==, 2);
}

static void test_no_signals(void)
{
    g_autoptr(ReadFile) outcome = read_well("dfa 1 0 0 1 0 1\n0\n0 0\n");
    assert_signals(outcome, "/");
    g_assert_cmpuint(only_factor(outcome)->holds, ==, LIT_TRUE);
    assert_message(outcome->warnings->str, "f:1:1: warning: this automaton allows every trace");
}

static void test_doubtful_names(void)
{
    g_autoptr(ReadFile) outcome = read_well("dfa 1 1 1 1 0 1\n1\n1 1\n1 l -2\n2 a\n2 2nd\n3 b\n");
    assert_signals(outcome, "l / 2nd");
    assert_message(outcome->warnings->str,
                   "f:4:3: *was an edge meant?\nf:6:3: *before*\nf:7:3: *ignored");
}

static void test_refusals(void)
{
    static const Refusal refusals[] = {
        {"dfa 1 1 1 1 0\n", "f:1:14: error: expected the number of edges"},
        {"dfa 1 -1 1 1 0 0\n", "f:1:7: error: expected the number of inputs*found '-1'"},
        {"dfa 1 1 1 1 0 0 0\n", "f:1:17: error: expected the header to end"},
        {"dfa 1 1 1 0 0 0\n", "f:1:11: error: the header gives no initial state"},
        {"dfa 1 1 18446744073709551616 1 0 0\n", "f:1:7: error: more signals than the limit"},
        {"dfa 1 1 1 1 1 0\n1\n", "f:2:2: error: *unsafe states, but the file ends"},
        {"dfa 1 1 1 1 1 1\n1\n1 1 2\n",
         "f:3:1: error: *unsafe states, but this looks like an edge"},
        {"dfa 2 1 1 1 0 1\n1\n2\n1 1\n", "f:3:2: error: expected the edge's target state"},
        {"dfa 1 1 1 1 0 1\n1\n1 -2\n", "f:3:3: error: expected the edge's target state"},
        {"dfa 1 1 1 1 0 1\n1\n1 1 -3\n", "f:3:5: error: the literal -3 is no signal"},
        {"dfa 1 1 1 1 0 1\n1\n1 1 2 0\n", "f:3:7: error: the literal 0 is no signal"},
        {"dfa 1 1 1 1 0 1\n1\n1 1 1,2\n", "f:3:5: error: expected a literal"},
        {"dfa 1 1 1 1 0 1\n1\n1 4294967297\n", "f:3:3: error: a state's number can be at most"},
        {"dfa 1 1 1 1 0 0\n1\n1 a\n2 a\n",
         "f:4:3: error: 'a' is an output here, but an input at f:3"},
    };
    assert_refusals(refusals, G_N_ELEMENTS(refusals));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dfa/request-and-grant", test_request_and_grant);
    g_test_add_func("/dfa/wrong-counts-only-warn", test_wrong_counts_only_warn);
    g_test_add_func("/dfa/unsafe-states-are-traps", test_unsafe_states_are_traps);
    g_test_add_func("/dfa/unsafe-start", test_unsafe_start);
    g_test_add_func("/dfa/some-run-is-enough", test_some_run_is_enough);
    g_test_add_func("/dfa/no-signals", test_no_signals);
    g_test_add_func("/dfa/doubtful-names", test_doubtful_names);
    g_test_add_func("/dfa/refusals", test_refusals);
    return g_test_run();
}
