#include <string.h>

#include "readers/aiger_parser.h"
#include "readers/reading.h"

#define BYTES(text) text, sizeof(text) - 1
#define NAMES "i0 r\ni1 controllable_g\n"

/* Each of these is G(r -> X g). */
static void test_ways_to_write_one_circuit(void)
{
    static const struct {
        const char *bytes;
        gsize size;
    } files[] = {
        {BYTES("aag 4 2 1 1 1\n2\n4\n6 2\n8\n8 6 5\n" NAMES "c\nany text\n")},
        {BYTES("aig 4 2 1 1 1\n2\n8\n\002\001" NAMES "c\n\0\377")},
        {BYTES("aag 4 2 1 1 1\n2\n4\n6 2\n8\n8 6 5\n" NAMES
               "#!SYNTCOMP\nSTATUS : realizable\n#.\n")},
        /* a latch that starts at 1, a bad property, and gates in no order */
        {BYTES("aag 9 2 1 0 2 1\n18\n4\n6 19 1\n8\n8 10 5\n10 7 1\n" NAMES "b0 late\n")},
        /* two bad properties, and a latch that neither reads */
        {BYTES("aag 5 2 2 0 1 2 0 0 0\n2\n4\n6 2\n10 11\n0\n8\n8 6 5\n" NAMES)},
        {BYTES("\r\naag\t4 2 1 1 1 \r\n\r\n 2\r\n4\r\n6  2\r\n8\r\n8 6 5\r\ni1 controllable_g "
               "\r\ni0 r")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(ReadFile) outcome = read_bytes(files[i].bytes, files[i].size, false);
        g_assert_no_error(outcome->error);
        assert_signals(outcome, "r / controllable_g");
        g_assert_cmpuint(outcome->monitor->aig->latches->len, ==, 1);
        g_assert_cmpuint(guaranteed_steps(outcome, "00 10 11 01 00 10 10"), ==, 6);
    }
}

static void test_constraints_are_assumptions(void)
{
    g_autoptr(ReadFile) outcome = read_well("aag 3 2 1 0 0 1 1\n2\n4\n6 2\n4\n7\n" NAMES);
    g_assert_cmpuint(assumed_steps(outcome, "01 11 00"), ==, 2);
    g_assert_cmpuint(guaranteed_steps(outcome, "10 01"), ==, 2);
    /* In this step the constraint is doomed, but not yet false. */
    g_assert_cmpuint(guaranteed_steps(outcome, "11"), ==, 0);
}

static void test_warnings(void)
{
    g_autoptr(ReadFile) outcome = read_well("aag 1 1 0 1 0 1\n2\n1\n2\n");
    assert_signals(outcome, "i0 /");
    assert_message(outcome->warnings->str,
                   "f:1:11: *outputs are ignored*\nf:1:7: *no outputs to shield");
    g_assert_cmpuint(guaranteed_steps(outcome, "0 0 1"), ==, 2);
}

static void check_warning(const char *text, const char *pattern)
{
    g_autoptr(ReadFile) outcome = read_well(text);
    assert_message(outcome->warnings->str, pattern);
}

static void test_doubts(void)
{
    check_warning("aag 4 2 1 1 1\n2\n4\n6 6\n8\n8 6 5\n" NAMES,
                  "f:5:1: warning: this monitor allows every trace");
    check_warning("aag 3 2 1 0 0 1 1\n2\n4\n6 1\n4\n7\n" NAMES,
                  "f:6:1: warning: no trace can keep the constraints");
    check_warning("aag 2 2 0 1 0\n2\n4\n4\ni0 g\ni1 controllable_g\n",
                  "f:6:4: warning: 'controllable_g' here and 'g' at f:5 are two signals");
}

static Aig *parse(const char *bytes, gsize size, GError **error)
{
    g_autoptr(Source) source = source_new("f", bytes, size, NULL);
    return parse_aiger(source, error);
}

/* The gate's bytes are a newline, a space, and then one that goes on. */
static void test_binary_deltas(void)
{
    g_autoptr(Aig) aig =
        parse(BYTES("aig 102 100 0 2 2\n202\n205\n\n \202\001\001o1 B\374chi\n"), NULL);
    g_assert_cmpuint(aig->gates->len, ==, 2);
    g_assert_cmpuint(g_array_index(aig->gates, Gate, 0).left, ==, 192);
    g_assert_cmpuint(g_array_index(aig->gates, Gate, 0).right, ==, 160);
    g_assert_cmpuint(g_array_index(aig->gates, Gate, 1).left, ==, 74);
    g_assert_cmpuint(g_array_index(aig->outputs, Lit, 1), ==, 205);
    g_assert_null(g_ptr_array_index(aig->output_names, 0));
    g_assert_cmpstr(g_ptr_array_index(aig->output_names, 1), ==, "Büchi");
}

static void test_long_chain_written_backwards(void)
{
    const guint gates = 200000;
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "aag %u 2 0 1 %u\n2\n4\n%u\n", gates + 2, gates, 2 * (gates + 2));
    for (guint node = gates + 2; node > 2; node--)
        g_string_append_printf(text, "%u %u %u\n", 2 * node, 2 * node - 1, 2 * node - 4);
    g_autoptr(Aig) aig = parse(text->str, text->len, NULL);
    g_assert_cmpuint(aig_depth(aig), ==, gates);
}

static void test_circuit_has_no_constraints(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(parse(BYTES("aag 1 1 0 0 0 0 1\n2\n2\n"), &error));
    assert_message(error->message, "f:1:17: error: a circuit cannot have constraints");
}

static void test_refusals(void)
{
    static const Refusal refusals[] = {
        {"aag 1 1 0 1\n", "f:1:12: error: expected the number of AND gates"},
        {"aag 4294967297 0 0 0 0\n", "f:1:5: error: more variables than the limit"},
        {"aag 9000000 0 0 0 9000000\n", "f:1:19: error: the file is too short"},
        {"aag 1 2 0 1 0\n2\n4\n2\n", "f:1:5: error: *need 2 variables"},
        {"aag 1 1 0 0 0 0 0 1\n", "f:1:19: error: justice properties are liveness"},
        {"aag 1 1 0 2 0\n2\n2\n3\n", "f:1:11: error: *this circuit has 2 outputs"},
        {"aag 1 1 0 1 0\n3\n2\n", "f:2:1: error: *even literal"},
        {"aag 2 2 0 1 0\n2\n2\n2\n", "f:3:1: error: the literal 2 is defined twice"},
        {"aag 1 1 0 1 0\n2\n4\n", "f:3:1: error: this literal is above 3"},
        {"aag 2 1 0 1 0\n2\n4\n", "f:3:1: error: the literal 4 is no input, latch or gate"},
        {"aag 1 0 1 1 0\n2 3 2\n2\n", "f:2:1: error: the latch 'l0' is uninitialised"},
        {"aag 2 0 0 1 2\n2\n2 1 5\n4 2 1\n", "f:4:1: error: the gate 4 depends on itself"},
        {"aag 2 1 0 1 1\n2\n4\n4 2", "f:4:4: error: expected the gate's second operand"},
        {"aag 2 1 0 1 0\n2\n2\n4 2 2\n", "f:4:1: error: expected no more lines"},
        {"aag 1 1 0 1 0\n2\n2\ni1 a\n", "f:4:1: error: this names nothing"},
        {"aag 1 1 0 1 0\n2\n2\ni0 a\ni0 b\n", "f:5:1: error: this was named on line 4"},
        {"aag 2 2 0 1 0\n2\n4\n2\ni0 a\ni1 a\n", "f:6:4: error: two inputs are called 'a'"},
        {"aig 2 1 0 1 1\n4\n\002", "f:3:1: error: the binary gate 4 at byte 16 is cut off"},
        {"aig 2 1 0 1 1\n4\n\005\001\n", "f:3:1: error: the binary gate 4 at byte 16 is damaged"},
        {"aig 1 1 0 1 0\r\n2\r\n", "f:1:14: error: a carriage return"},
    };
    assert_refusals(refusals, G_N_ELEMENTS(refusals));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/aiger/ways-to-write-one-circuit", test_ways_to_write_one_circuit);
    g_test_add_func("/aiger/constraints-are-assumptions", test_constraints_are_assumptions);
    g_test_add_func("/aiger/warnings", test_warnings);
    g_test_add_func("/aiger/doubts", test_doubts);
    g_test_add_func("/aiger/binary-deltas", test_binary_deltas);
    g_test_add_func("/aiger/long-chain-written-backwards", test_long_chain_written_backwards);
    g_test_add_func("/aiger/circuit-has-no-constraints", test_circuit_has_no_constraints);
    g_test_add_func("/aiger/refusals", test_refusals);
    return g_test_run();
}
