/* Faulty files and files past a limit: the place, and the cause. */
#include <string.h>

#include "support/limits.h"
#include "tlsf/reading.h"

static void assert_has(const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        g_error("no '%s' in: %s", part, text ? text : "(no error)");
}

static void check_error(const char *text, const char *place, const char *cause)
{
    g_autoptr(ReadFile) outcome = read_text(text, NO_OPTIONS);
    const char *message = outcome->error ? outcome->error->message : NULL;
    assert_has(message, cause);
    assert_has(message, place);
}

/* The definitions are line 2, and the entry is line 4. */
static char *file_with(const char *definitions, const char *entry)
{
    return g_strdup_printf(
        "GLOBAL { DEFINITIONS {\n%s\n} } MAIN { INPUTS { ready } OUTPUTS { a; v[2] } "
        "GUARANTEE {\n%s\n} }",
        definitions, entry);
}

static void check_entry(const char *definitions, const char *entry, const char *place,
                        const char *cause)
{
    g_autofree char *text = file_with(definitions, entry);
    check_error(text, place, cause);
}

static void test_structure(void)
{
    static const char *const FAULTS[][3] = {
        {"INFO { SEMANTICS: Finite,Moore }", "t:1:19:", "finite-trace semantics"},
        {"INFO { SEMANTICS: Meely }", "t:1:19:", "did you mean 'Mealy'"},
        {"INFO { TITLE: \"open }", "t:1:15:", "never closed"},
        {"INFO { TITLE: plain }", "t:1:15:", "double quotes"},
        {"INFO { }", "t:1:9:", "MAIN, but the file ends"},
        {"MAIN { /* /* */ }", "t:1:8:", "comment is never closed"},
        {"MAIN { GARANTEE { } }", "t:1:8:", "did you mean 'GUARANTEE'"},
        {"MAIN { } MAIN { }", "t:1:10:", "the end of the file"},
        {"MAIN { INPUTS { a, b } }", "t:1:18:", "expected ';'"},
        {"MAIN { INPUTS { a b } }", "t:1:17:", "is a ';' missing"},
        {"MAIN { INPUTS { a; a } }", "t:1:20:", "already defined in line 1"},
        {"MAIN { INPUTS { a }\nOUTPUTS { a } }", "t:2:11:", "both input and output"},
        {"MAIN { INPUTS { a[0 - 1] } }", "t:1:17:", "would have -1 bits"},
        {"MAIN { INPUTS { a[SIZEOF b]; b[1] } }", "t:1:26:", "before it is declared"},
        {"GLOBAL { PARAMETERS { n = true } } MAIN { }", "t:1:23:", "expected a number"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(FAULTS); i++)
        check_error(FAULTS[i][0], FAULTS[i][1], FAULTS[i][2]);
}

static void test_expressions(void)
{
    static const char *const FAULTS[][4] = {
        {"", "G raedy", "t:4:3:", "did you mean 'ready'"},
        {"", "GF", "t:4:1:", "need a space"},
        {"", "a & ready", "t:4:3:", "written &&"},
        {"", "a S ready", "t:4:3:", "past-time"},
        {"", "Y (a)", "t:4:1:", "past-time"},
        {"", "(a && )", "t:4:7:", "expected an expression"},
        {"", "a (ready)", "t:4:1:", "takes no arguments"},
        {"", "v", "t:4:1:", "name one of its bits"},
        {"", "v[2]", "t:4:1:", "no bit 2"},
        {"", "a[0]", "t:4:1:", "not a bus"},
        {"", "a && 1", "t:4:6:", "expected a formula, but this is a number"},
        {"", "v == 1", "t:4:3:", "cannot be compared"},
        {"", "v == a", "t:4:3:", "have 2 and 1 bits"},
        {"", "F[3] a", "t:4:4:", "two bounds"},
        {"", "X[0 - 1] a", "t:4:1:", "negative"},
        {"", "X[1 / 0] a", "t:4:5:", "division by zero"},
        {"", "X[9223372036854775807 + 1] a", "t:4:23:", "64 bits"},
        {"", "X[9223372036854775808] a", "t:4:3:", "too large"},
        {"", "X[MIN {}] a", "t:4:3:", "not empty"},
        {"", "&&[i < 2] a", "t:4:6:", "expected a range"},
        {"", "&&[i IN {0 .. 2}] a", "t:4:12:", "first two members"},
        {"", "&&[i IN {1, 1 .. 2}] a", "t:4:9:", "must differ"},
        {"", "&&[i IN CAP[j IN {}] {j}] a", "t:4:9:", "at least one set"},
        {"", "a : a", "t:4:3:", "definition's cases"},
        {"", "a ~ _", "t:4:3:", "matches a pattern"},
        {"f(i) = i > 0 : a", "f(0)", "t:4:1:", "no case of 'f'"},
        {"f(i) = a : a", "f(0)", "t:2:8:", "cannot depend on signals"},
        {"f(i) = a", "f(0, 1)", "t:4:1:", "takes 1 argument, not 2"},
        {"f(i) = a", "f", "t:4:1:", "needs arguments"},
        {"f(i, i) = a", "a", "t:2:6:", "each different"},
        {"f = g; g = f", "f", "t:2:12:", "defined by itself"},
        {"f = a g = a", "a", "t:2:7:", "expected ';'"},
        {"enum e = A: 0* B: 01", "a", "t:2:16:", "shares a bit pattern with 'A'"},
        {"enum e = A: 00 B: 1", "a", "t:2:19:", "has 1 bits"},
        {"enum e = A: 00", "v == e", "t:4:6:", "name one of its values"},
        {"", "a;\n  G (ready -> F a)", "t:5:3:", "--bound B"},
        {"", "G ready -> G a", "t:4:1:", "ASSUME"},
        {"",
         "G F a && G (v[0] -> !a) && &&[0 < i < 99] G (ready && a -> X[i] v[i / 50]) && G !(v[0] "
         "&& v[1])",
         "t:4:1:", "not safety"},
        {"", "F a", "t:4:1:", "--ignore-liveness"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(FAULTS); i++)
        check_entry(FAULTS[i][0], FAULTS[i][1], FAULTS[i][2], FAULTS[i][3]);
}

static void check_warning(const char *text, const char *expected)
{
    g_autoptr(ReadFile) outcome = read_text(text, (ReadOptions){NO_BOUND, .ignore_liveness = true});
    g_assert_no_error(outcome->error);
    assert_has(outcome->warnings->str, expected);
    g_assert_true(strchr(outcome->warnings->str, '\n') == strrchr(outcome->warnings->str, '\n'));
}

static void test_warnings(void)
{
    check_warning("MAIN { INPUTS { a; b } ASSERT { a } ASSUME {\nG F a && G b } }",
                  "t:2:1: warning: this assumption is not safety");
    check_warning("MAIN { OUTPUTS { a } ASSERT {\nF a } }", "t:2:1: warning: this formula is not");
    check_warning("MAIN { OUTPUTS { a; b } ASSERT { &&[0 <= i < 3] a == b } }", "use <->");
    check_warning("MAIN { OUTPUTS { a } ASSERT { F[1:0] a } }", "read as true");
}

static void check_doubt(const char *sections, const char *expected)
{
    g_autofree char *text =
        g_strdup_printf("MAIN { INPUTS { r } OUTPUTS { a; b; d[4] }\n%s }", sections);
    if (expected) {
        check_warning(text, expected);
        return;
    }
    g_autoptr(ReadFile) outcome = read_text(text, NO_OPTIONS);
    g_assert_no_error(outcome->error);
    g_assert_cmpstr(outcome->warnings->str, ==, "");
}

static void test_doubts(void)
{
    static const char *const DOUBTS[][2] = {
        {"ASSERT { r -> X d == d }", "t:2:19: warning: this part is always true"},
        {"ASSERT { r -> X a && X d == d }", "write d == X d"},
        {"ASSERT { r -> X d != d }", "t:2:19: warning: this part is always false"},
        {"ASSERT { a && &&[0 <= i < 4] X (d[i] <-> d[i]) }", "is an X missing"},
        {"ASSERT { a && (b || !b) }", "t:2:18: warning: this part is always true"},
        {"ASSERT { a && b -> a }", "t:2:10: warning: this formula allows every trace"},
        {"ASSERT { (a -> b) || a && !b }", "t:2:10: warning: this formula allows every trace"},
        {"ASSERT { X a -> F[0:3] a }", "allows every trace"},
        {"GUARANTEE { F a || G !a }", "allows every trace"},
        {"ASSERT { a } REQUIRE { r && X !r }", "t:2:24: warning: no trace can keep this assum"},
        {"ASSERT { a } INITIALLY { !r } REQUIRE { r }", "no trace can keep all the assumptions"},
        {"", "t:1:1: warning: this file has no property"},
        {"REQUIRE { r }", "assumptions release only their own file"},
        {"ASSERT { r -> a W b }", "t:2:17: warning: in TLSF, W binds more loosely than ->"},
        {"ASSERT { a R b <-> r }", "is read as a R (b <-> c)"},
        {"GUARANTEE { G r -> G a }", "nothing of it is left to enforce"},
        {"GUARANTEE { G r -> G a }", "ASSUME"},
        {"GUARANTEE { a U b }", "only its safety closure is enforced"},
        {"ASSERT { r -> d == X d }", NULL},
        {"ASSERT { a && (d[0] || !d[4 - 4]) }", NULL},
        {"ASSERT { (r -> a) W b; r -> (a W b); r && a W b }", NULL},
        {"ASSERT { &&[0 <= i < 4, 0 <= j < 4] (d[i] <-> d[j]) }", NULL},
        {"ASSERT { &&[0 <= i < 0] a; r -> G[1:0] a; 1 > 2 -> b } ASSUME { true }", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(DOUBTS); i++)
        check_doubt(DOUBTS[i][0], DOUBTS[i][1]);
}

static char *repeated(const char *before, const char *middle, const char *after, guint count)
{
    GString *text = g_string_new("");
    for (guint i = 0; i < count; i++)
        g_string_append(text, before);
    g_string_append(text, middle);
    for (guint i = 0; i < count; i++)
        g_string_append(text, after);
    return g_string_free(text, FALSE);
}

static void test_nesting(void)
{
    static const char *const NESTS[][3] = {
        {"(", "a", ")"},   {"!", "a", ""},    {"X ", "a", ""},    {"a -> ", "a", ""},
        {"{", "a", "}"},   {"v[", "0", "]"},  {"f(", "a", ")"},   {"&&[0 <= i < 1] ", "a", ""},
        {"", "a", " R a"}, {"", "1", " + 1"}, {"", "a", " == a"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(NESTS); i++) {
        g_autofree char *entry = repeated(NESTS[i][0], NESTS[i][1], NESTS[i][2], 20000);
        check_entry("f(x) = x", entry, "t:4:", "deeper than the limit");
    }
}

static void test_expansion(void)
{
    static const char *const FAULTS[][3] = {
        {"f(i) = f(i + 1)", "f(0)", "call itself without end"},
        {"f(i) = &&[0 <= j < 1] (a && f(i))", "f(0)", "call itself without end"},
        {"f(i) = f(i) ~ _ : a", "f(0)", "call itself without end"},
        {"f(x) = X[1500] x", "f(f(a))", "deeper than the limit"},
        {"", "X[1000000000] a", "a delay is limited"},
        {"", "F[0:1000000000] a", "a span of time is limited"},
        {"", "&&[0 <= i < 1000000000000] a", "more steps than the limit"},
        {"", "1 IN {0, 1 .. 9223372036854775807}", "more steps than the limit"},
        {"", "||[0 < i < 8] G X[1900] (v[0] && X[i] a)", "bits of memory"},
        {"", "&&[0 < i < 99] G (X[i] a && ready -> X[1900] v[0])", "the delays pass the limit"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(FAULTS); i++)
        check_entry(FAULTS[i][0], FAULTS[i][1], "t:", FAULTS[i][2]);
    check_error("MAIN { INPUTS { a[4000]; b[4000] } }", "t:1:26:", "more signals than the limit");
}

static void check_is_read(const char *definitions, const char *entry)
{
    g_autofree char *text = file_with(definitions, entry);
    g_autoptr(ReadFile) outcome = read_text(text, (ReadOptions){.bound = 1});
    g_assert_no_error(outcome->error);
}

/* The stack must hold whatever the limits let through. */
static void test_just_within_limits(void)
{
    g_autofree char *brackets = repeated("(", "a", ")", MAX_NESTING);
    check_is_read("", brackets);
    g_autofree char *chain = repeated("", "a", " && ready", 50000);
    check_is_read("", chain);
    check_is_read("", "X[1999] a");
    check_is_read("f(i) = i == 0 : a otherwise : f(i - 1)", "f(1990)");
    check_is_read("f(i) = i == 0 : a otherwise : &&[0 <= j < 1] f(i - 1)", "f(660)");
    check_is_read("f(i, x) = i == 0 : x otherwise : f(i - 1, (x <-> ready) && a)",
                  "G f(990, v[0])");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/messages/structure", test_structure);
    g_test_add_func("/messages/expressions", test_expressions);
    g_test_add_func("/messages/warnings", test_warnings);
    g_test_add_func("/messages/doubts", test_doubts);
    g_test_add_func("/messages/nesting", test_nesting);
    g_test_add_func("/messages/expansion", test_expansion);
    g_test_add_func("/messages/just-within-limits", test_just_within_limits);
    return g_test_run();
}
