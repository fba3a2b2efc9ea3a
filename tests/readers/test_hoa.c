#include <string.h>

#include "readers/reading.h"

#define SIGNALS "HOA: v1 AP: 2 \"r\" \"g\" controllable-AP: 1\n"
#define TRIVIAL SIGNALS "Start: 0 Acceptance: 0 t --BODY--\n"

/* Each of these is G(r -> X g). */
static void test_ways_to_write_one_language(void)
{
    static const char *const texts[] = {
        TRIVIAL "State: 0 [!0] 0 [0] 1 State: 1 \"owed\" [!0&1] 0 [0&1] 1 --END--",
        /* implicit labels */
        SIGNALS "Start: 0 Acceptance: 1 Fin(0) --BODY--\n"
                "State: 0 0 1 0 1 State: 1 2 2 0 1 State: 2 {0} 2 2 2 2 --END--",
        /* state labels, and several starts */
        SIGNALS "Start: 0 Start: 1 Acceptance: 0 t --BODY--\n"
                "State: [!0] 0 0 1 State: [0] 1 2 3 State: [!0&1] 2 0 1 State: [0&1] 3 2 3 --END--",
        /* any order, aliases, comments, precedence and items of other tools */
        "/* a /* nested */ one */ HOA: v1 Alias: @r 0 Alias: @both !(!@r | !1) controllable-AP: 1\n"
        "Acceptance: 1 Inf(!0) name: \"\\\"--BODY--\" tool.item: 1 t \"x\" AP: 2 \"r\" \"\\g\"\n"
        "Start: 7 States: 9 --BODY-- State: 7 [f & 0 | !!!0] 7 [@r] 3 [f] 3\n"
        "State: 3 [@both] 3 /**/ [!@r & (1)] 7 [t] 5 State: 5 [t] 5 {0} --END--",
        /* parity, with a rejecting sink that takes two steps to reach */
        SIGNALS "Start: 0 Acceptance: 3 Inf(2) | (Fin(1) & Inf(0)) --BODY--\n"
                "State: 0 [!0] 0 {0} [0] 1 {2} State: 1 [!0&1] 0 {1} [0&1] 1 {2} [!1] 2 {2}\n"
                "State: 2 [t] 3 {2} State: 3 [t] 3 {1} --END--",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(ReadFile) outcome = read_well(texts[i]);
        assert_signals(outcome, "r / g");
        g_assert_cmpstr(outcome->warnings->str, ==, "");
        g_assert_cmpuint(outcome->monitor->aig->latches->len, ==, 1);
        g_assert_cmpuint(guaranteed_steps(outcome, "00 10 11 01 01 00 10 10"), ==, 7);
    }
}

/* G !r | (!g U r): one run guesses wrongly for ever, but then the other is accepted. */
static void test_safety_with_a_rejected_run(void)
{
    g_autoptr(ReadFile) outcome = read_well(
        SIGNALS "Start: 0 Start: 1 Acceptance: 1 Inf(0) --BODY--\n"
                "State: 0 {0} [!0] 0 State: 1 [!0&!1] 1 [0] 2 State: 2 {0} [t] 2 --END--");
    g_assert_cmpuint(guaranteed_steps(outcome, "00 10 01 10"), ==, 4);
    g_assert_cmpuint(guaranteed_steps(outcome, "00 01 00 10"), ==, 3);
}

static void test_liveness(void)
{
    const char *until = SIGNALS "Start: 1 Acceptance: 1 Inf(0) --BODY--\n"
                                "State: 0 {0} [t] 0\nState: 1 [0&!1] 1 [1] 0 --END--";
    Refusal refusal = {until,
                       "f:4:8: error: the language is not safety: *state 1*--ignore-liveness"};
    assert_refusals(&refusal, 1);
    g_autoptr(ReadFile) outcome = read_bytes(until, strlen(until), true);
    assert_message(outcome->warnings->str, "f:4:8: warning: *only its safety closure is enforced");
    g_assert_cmpuint(guaranteed_steps(outcome, "10 10 10 00"), ==, 3);
}

/* The greatest colour of a loop decides. */
static void test_thousands_of_colours(void)
{
    const guint colours = 3000;
    for (guint odd = 1; odd < colours; odd += colours - 2) {
        g_autoptr(GString) text = g_string_new(SIGNALS "Start: 0 Acceptance: 3000 ");
        for (guint colour = colours - 1; colour > 0; colour--)
            g_string_append_printf(text, colour % 2 ? "Fin(%u) & (" : "Inf(%u) | (", colour);
        g_autofree char *brackets = g_strnfill(colours - 1, ')');
        g_string_append_printf(
            text, "Inf(0)%s --BODY-- State: 0 [0] 0 {%u 1500} [!0] 0 {2} --END--", brackets, odd);
        g_autoptr(ReadFile) outcome = read_bytes(text->str, text->len, false);
        if (odd == 1)
            g_assert_no_error(outcome->error);
        else
            assert_message(outcome->error->message, "f:2:*not safety");
    }
}

static void test_warnings(void)
{
    g_autoptr(ReadFile) outcome =
        read_well("HOA: v1\nstart: 0\nAcceptance: 0 t\n--BODY-- State: 0 1 --END--");
    assert_message(outcome->warnings->str, "f:2:1: warning: *did you mean 'Start:'?\n"
                                           "f:4:1: warning: *no trace is allowed\n"
                                           "f:4:19: warning: state 1 has no 'State:' line");
    g_assert_cmpuint(only_factor(outcome)->holds, ==, LIT_FALSE);
}

static void test_refused_headers(void)
{
    static const Refusal refusals[] = {
        {"HOA: v2 --BODY--", "f:1:6: error: expected the format's version"},
        {"HOA: v1 --BODY--", "f:1:9: error: the header has no 'Acceptance:' line"},
        {"HOA: v1 name: \"x\\", "f:1:15: error: this string is never closed"},
        {"HOA: v1 /* /* */", "f:1:9: error: this comment is never closed"},
        {"HOA: v1 --ABORT--", "f:1:9: error: the tool that wrote this automaton gave up"},
        {"HOA: v1\nState: 0", "f:2:1: error: expected '--BODY--'"},
        {"HOA: v1 States: 99999999999 --BODY--", "f:1:17: error: more states than the limit"},
        {"HOA: v1 States: 1 States: 1 --BODY--", "f:1:19: error: *only one 'States:'"},
        {"HOA: v1 States: 1 Start: 1 --BODY--", "f:1:26: error: there is no such state"},
        {"HOA: v1 Start: 0 1 --BODY--", "f:1:18: error: expected the next item"},
        {"HOA: v1 Start: 0&1 --BODY--", "f:1:17: error: alternating automata are not read"},
        {"HOA: v1 AP: 1 \"a\" --BODY--", "f:1:15: error: *'controllable-AP: "},
        {"HOA: v1 AP: 2 \"a\" --BODY--", "f:1:19: error: expected as many names"},
        {"HOA: v1 AP: 2 \"a\" \"a\" --BODY--", "f:1:19: error: two atomic propositions"},
        {"HOA: v1 controllable-AP: 0 --BODY--", "f:1:26: error: there is no such atomic"},
        {"HOA: v1 Alias: @a t Alias: @a f --BODY--", "f:1:28: error: @a is defined twice"},
        {"HOA: v1 Alias: @req t Alias: @b @rqe --BODY--", "f:1:33: error: *did you mean '@req'"},
        {"HOA: v1 Acceptance: 1 Inf(1) --BODY--", "f:1:27: error: there is no such acceptance set"},
        {"HOA: v1 spot-state-player: 0 1 --BODY--", "f:1:28: error: this is a game"},
    };
    assert_refusals(refusals, G_N_ELEMENTS(refusals));
}

static void test_refused_bodies(void)
{
    static const Refusal refusals[] = {
        {TRIVIAL "State: 0 [t] 0", "f:3:15: error: *'--END--', but the file ends"},
        {TRIVIAL "State: 0 [2] 0", "f:3:11: error: there is no such atomic proposition"},
        {TRIVIAL "State: 0 [0 1] 0", "f:3:13: error: expected '&', '|' or ']'"},
        {TRIVIAL "State: 0 [r] 0", "f:3:11: error: expected a proposition's number"},
        {TRIVIAL "State: 0 [t] 0 {0}", "f:3:17: error: there is no such acceptance set"},
        {TRIVIAL "State: 0 [t] 0&1", "f:3:15: error: alternating"},
        {TRIVIAL "State: 0 0 0 0 --END--", "f:3:8: error: *exactly 2^2"},
        {TRIVIAL "State: 0 0 0 0 0 0 --END--", "f:3:8: error: *exactly 2^2"},
        {TRIVIAL "State: 0 [t] 0 0", "f:3:16: error: either all edges"},
        {TRIVIAL "State: [t] 0 [t] 0", "f:3:14: error: the state has a label"},
        {TRIVIAL "State: 0\nState: 0", "f:4:8: error: state 0 was defined on line 3"},
        {TRIVIAL "--END-- HOA: v1", "f:3:9: error: a second automaton"},
        {TRIVIAL "--END-- x", "f:3:9: error: expected nothing after"},
    };
    assert_refusals(refusals, G_N_ELEMENTS(refusals));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hoa/ways-to-write-one-language", test_ways_to_write_one_language);
    g_test_add_func("/hoa/safety-with-a-rejected-run", test_safety_with_a_rejected_run);
    g_test_add_func("/hoa/liveness", test_liveness);
    g_test_add_func("/hoa/thousands-of-colours", test_thousands_of_colours);
    g_test_add_func("/hoa/warnings", test_warnings);
    g_test_add_func("/hoa/refused-headers", test_refused_headers);
    g_test_add_func("/hoa/refused-bodies", test_refused_bodies);
    return g_test_run();
}
