/* What each construct of TLSF means, shown by a plainer formula for the same traces. */
#include <string.h>

#include "tlsf/reading.h"

enum {
    SIGNALS = 10,
    LASSOS = 400,
};

static const char *const DEFINITIONS =
    "PARAMETERS { n = 2; twice = 2 * n; }\n"
    "DEFINITIONS {\n"
    "  early = late; late = a && X b; /* in /* any */ order */\n"
    "  fact(i) = i <= 1 : 1 otherwise : i * fact(i - 1);\n"
    "  sign(i) = otherwise : 0  i > 0 : 1  i > 5 : 2;\n"
    "  ratio(i) = i != 0 && 6 / i == 2 : a  otherwise : b;\n"
    "  minus(i, j) = i - j; flipped(i, j) = minus(j, i);\n"
    "  outer = n; hides(n) = n + outer;\n"
    "  none(bus) = &&[0 <= i < SIZEOF bus] !bus[i];\n"
    "  first(f) = f ~ l U _ : l  f ~ G (l -> _) : l  f ~ l && _ : first(l)  otherwise : X f;\n"
    "  kind(f) = f ~ true : 1  f ~ !_ : 2  f ~ X X _ : 3  otherwise : 4;\n"
    "  same(x, y) = x == y : true  otherwise : false;\n"
    "  enum mode = OFF: 00 ON: 1*, 01; enum level = LOW: 0 HIGH: 1;\n"
    "  x'@ = c;\n"
    "}";

static ReadFile *read_entry(const char *entry, ReadOptions options)
{
    g_autofree char *text = g_strdup_printf(
        "GLOBAL { %s } MAIN { OUTPUTS { a; b; c; d; v[2]; mode m; R; F } GUARANTEE { %s } }",
        DEFINITIONS, entry);
    return read_text(text, options);
}

/* One character for each lasso. */
static char *verdicts(const ReadFile *outcome, bool of_assumptions)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    char *found = g_strnfill(LASSOS, '-');
    for (guint i = 0; i < LASSOS; i++) {
        Lasso lasso = random_lasso(random, SIGNALS, 6);
        found[i] =
            (of_assumptions ? lasso_keeps_assumptions : allows_lasso)(outcome, &lasso) ? '+' : '-';
    }
    return found;
}

static char *verdicts_of_entry(const char *entry, ReadOptions options)
{
    g_autoptr(ReadFile) outcome = read_entry(entry, options);
    g_assert_no_error(outcome->error);
    return verdicts(outcome, false);
}

typedef struct {
    const char *written;
    const char *meant;
    const char *not_meant;
} Example;

static void check_examples(const Example *examples, ReadOptions options)
{
    for (const Example *example = examples; example->written; example++) {
        g_autofree char *written = verdicts_of_entry(example->written, options);
        g_autofree char *meant = verdicts_of_entry(example->meant, options);
        g_autofree char *other = verdicts_of_entry(example->not_meant, options);
        if (strcmp(written, meant) != 0)
            g_error("'%s' is not '%s'", example->written, example->meant);
        if (strcmp(written, other) == 0)
            g_error("'%s' is not told from '%s'", example->written, example->not_meant);
    }
}

static void test_precedence(void)
{
    static const Example EXAMPLES[] = {
        {"a || b && c", "a || (b && c)", "(a || b) && c"},
        {"a || b -> c", "(a || b) -> c", "a || (b -> c)"},
        {"a -> b -> c", "a -> (b -> c)", "(a -> b) -> c"},
        {"a -> b <-> c", "a -> (b <-> c)", "(a -> b) <-> c"},
        {"a <-> b -> c", "a <-> (b -> c)", "(a <-> b) -> c"},
        {"a -> b W c", "(a -> b) W c", "a -> (b W c)"},
        {"a W b W c", "a W (b W c)", "(a W b) W c"},
        {"a W b U c", "(a W b) U c", "a W (b U c)"},
        {"a U b U c", "a U (b U c)", "(a U b) U c"},
        {"a R b U c", "a R (b U c)", "(a R b) U c"},
        {"a R b R c", "(a R b) R c", "a R (b R c)"},
        {"X a && b", "(X a) && b", "X (a && b)"},
        {"!a W b", "(!a) W b", "!(a W b)"},
        {"&&[0 <= i < 2] v[i] -> a", "(v[0] && v[1]) -> a", "(v[0] -> a) && (v[1] -> a)"},
        {"a && ||[0 <= i < 2] v[i]", "a && (v[0] || v[1])", "a && v[0] || v[1]"},
        {"NOT a AND b OR c IMPLIES d EQUIV a", "((!a && b) || c) -> (d <-> a)", "a"},
        {"R R F", "(R) R (F)", "(F) R (R)"},
        {.written = NULL},
    };
    check_examples(EXAMPLES, (ReadOptions){.bound = 2});
}

static void test_operators(void)
{
    static const Example EXAMPLES[] = {
        {"X[2] a", "X X a", "X a"},
        {"X[0] a", "a", "X a"},
        {"X[!] a && X[!2] b", "X a && X X b", "X a && X b"},
        {"F[1:3] a", "X (a || X (a || X a))", "X (a || X a)"},
        {"G[n - 1:n] a", "X a && X X a", "a && X a"},
        {"G[2:1] a", "true", "a"},
        {"&&[0 <= i < 0] a", "true", "a"},
        {"||[0 < i < 1] a", "false", "a"},
        {"&&[0 <= i < 2, i < j <= 2] X[i + j] a", "G[1:3] a", "G[0:3] a"},
        {"FORALL[x IN {a, X b}] x", "a && X b", "a"},
        {"EXISTS[i <- {1, 3 .. 4}] X[i] a", "X a || X[3] a", "F[1:3] a"},
        {"G (m == OFF)", "G (!m[0] && !m[1])", "G !m[0]"},
        {"ON == v", "v[0] || v[1]", "v[0]"},
        {"v != ON", "!v[0] && !v[1]", "v[0] || v[1]"},
        {"a == LOW", "!a", "a"},
        {"v == m", "(v[0] <-> m[0]) && (v[1] <-> m[1])", "v[0] <-> m[0]"},
        {"v == X v", "(v[0] <-> X v[0]) && (v[1] <-> X v[1])", "v[0] <-> X v[0]"},
        {"(X[2] v) != m", "!((X[2] v[0] <-> m[0]) && (X[2] v[1] <-> m[1]))", "v != m"},
        {"&&[x IN {v, X v}] x[0]", "v[0] && X v[0]", "v[0]"},
        {"v != m", "!((v[0] <-> m[0]) && (v[1] <-> m[1]))", "v == m"},
        {.written = NULL},
    };
    check_examples(EXAMPLES, NO_OPTIONS);
}

static void test_definitions(void)
{
    static const Example EXAMPLES[] = {
        {"early", "a && X b", "a"},
        {"x'@", "c", "a"},
        {"none(v)", "!v[0] && !v[1]", "!v[0]"},
        {"ratio(0) && X ratio(3)", "b && X a", "a && X a"},
        {"first(b U c)", "b", "c"},
        {"first(G (c -> d))", "c", "d"},
        {"first(G (!c || d))", "X G (c -> d)", "c"},
        {"first(a && b && c)", "X a", "a"},
        {.written = NULL},
    };
    check_examples(EXAMPLES, NO_OPTIONS);
}

static bool is_true(const char *condition, ReadOptions options)
{
    g_autoptr(ReadFile) outcome = read_entry(condition, options);
    g_assert_no_error(outcome->error);
    g_assert_cmpstr(outcome->warnings->str, ==, "");
    return property_at(outcome->monitor, 0)->factors->len == 0;
}

static void test_numbers_and_sets(void)
{
    static const char *const FACTS[] = {
        "1 + 2 * 3 == 7",
        "10 - 3 - 2 == 5",
        "12 / 2 * 3 == 2",
        "12 / 6 / 2 == 4",
        "(0 - 7) / 2 == 0 - 4 && (0 - 7) % 2 == 1 && 7 % (0 - 2) == 0 - 1",
        "7 MOD 4 PLUS 1 MINUS 2 MUL 2 EQ 0 DIV 1",
        "!1 == 2",
        "1 < 2 && 2 <= 2 && 3 > 2 && 3 >= 3 && 1 != 2 && 1 /= 2 && !(2 < 2) && !(2 >= 3)",
        "1 LE 2 && 2 LEQ 2 && 3 GE 2 && 3 GEQ 3 && 1 NEQ 2 && !(2 GE 2)",
        "twice == 4 && fact(5) == 120",
        "sign(9) == 1 && sign(0) == 0",
        "flipped(1, 5) == 4 && hides(10) == 12",
        "SIZEOF v + 1 == 3 && SIZEOF m == 2",
        "|{1, 2, 2}| == 2 && SIZE {} == 0",
        "MIN {4, 2, 9} == 2 && MAX {4, 2, 9} == 9",
        "{6, 4 .. 1} == {2, 4, 6} && {3, 4 .. 2} == {} && {3, 9 .. 3} == {3}",
        "{1} (+) {2, 3} (*) {3} == {1, 3}",
        "{1, 2, 3} (-) {1, 2} (\\) {2} == {2, 3} && {1, 2} SETMINUS {1} == {2}",
        "({1} CUP {2}) CAP {2} == {2}",
        "2 IN {1, 2} && !(3 ELEM {1, 2}) && {1} IN {{2}, {1}} && a IN {b, a}",
        "+[1 <= i <= 4] i == 10 && PROD[i IN {2, 3, 5}] i == 30 && *[0 < i < 0] i == 1",
        "SUM[0 <= i < 3] i + 1 == 4",
        "(+)[0 <= i < 3] {i, 2 * i} == {0, 1, 2, 4} && CUP[i IN {}] {i} == {}",
        "CAP[0 <= i < 3] {7, i} == {7}",
        "kind(true) == 1 && kind(!a) == 2 && kind(X[2] a) == 3 && kind(X a) == 4",
        "same(a, a) && !same(a, b) && same(ON, ON) && !same(ON, OFF)",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(FACTS); i++) {
        g_autofree char *denial = g_strdup_printf("!(%s)", FACTS[i]);
        if (!is_true(FACTS[i], NO_OPTIONS) || is_true(denial, NO_OPTIONS))
            g_error("not true: %s", FACTS[i]);
    }
}

static void test_parameters(void)
{
    g_assert_true(is_true("n == 7 && twice == 14", (ReadOptions){.parameter = "n", .value = 7}));
    g_assert_true(is_true("n == 2 && twice == 1", (ReadOptions){.parameter = "twice", .value = 1}));
    g_assert_true(is_true("outer == 2", (ReadOptions){.parameter = "outer", .value = 1}));
}

static void test_safety_by_language(void)
{
    static const Example EXAMPLES[] = {
        {"F b -> (!a U b)", "(!a || G !b) W b", "!a W b"},
        {"G ((c && !b && F b) -> (!a U b))", "G (c && !b -> ((!a || G !b) W b))", "G !a"},
        {"G (a -> F b) && G (a -> X b)", "G (a -> X b)", "true"},
        {"G (a -> F b) && G !b", "G !a && G !b", "G !b"},
        {"(a U b) || G a", "a W b", "G a"},
        {"F a || G !a", "true", "a"},
        {"G F a && G (b <-> X b) && b && X X !b", "false", "b"},
        {.written = NULL},
    };
    check_examples(EXAMPLES, NO_OPTIONS);
    check_examples(EXAMPLES, (ReadOptions){.bound = 0});
}

static void test_liveness(void)
{
    static const Example BOUNDED[] = {
        {"G (a -> F b)", "G (a -> F[0:2] b)", "G (a -> F[0:1] b)"},
        {"a U b", "b || a && X (b || a && X b)", "F[0:2] b"},
        {"!(G a)", "!G[0:2] a", "true"},
        {"F a -> F b", "G !a || F[0:2] b", "F[0:2] a -> F[0:2] b"},
        {.written = NULL},
    };
    check_examples(BOUNDED, (ReadOptions){.bound = 2});
    static const Example CLOSED[] = {
        {"G (a -> F b)", "true", "G (a -> b)"},
        {"a U b", "a W b", "true"},
        {"G F a && G (b -> X G !a)", "G !b", "G (b -> X G !a)"},
        {"G F a; G (b -> X G !a)", "G (b -> X G !a)", "G !b"},
        {"G a -> G b", "true", "G b"},
        {.written = NULL},
    };
    check_examples(CLOSED, (ReadOptions){NO_BOUND, .ignore_liveness = true});
}

static void check_section(const char *section, bool is_assumption, const char *meant)
{
    g_autofree char *expected = verdicts_of_entry(meant, NO_OPTIONS);
    g_autofree char *text = g_strdup_printf("MAIN { INPUTS { a; b } %s { ;a;; } }", section);
    g_autoptr(ReadFile) outcome = read_text(text, NO_OPTIONS);
    g_assert_no_error(outcome->error);
    g_autofree char *found = verdicts(outcome, is_assumption);
    g_assert_cmpstr(found, ==, expected);
    g_assert_cmpuint(outcome->monitor->properties->len, ==, !is_assumption);
    g_assert_cmpuint(outcome->monitor->premises->len, ==, is_assumption);
}

static void test_sections(void)
{
    check_section("INITIALLY", true, "a");
    check_section("PRESET", false, "a");
    check_section("REQUIRE", true, "G a");
    check_section("REQUIREMENTS", true, "G a");
    check_section("ASSERT", false, "G a");
    check_section("INVARIANTS", false, "G a");
    check_section("ASSUME", true, "a");
    check_section("ASSUMPTIONS", true, "a");
    check_section("GUARANTEE", false, "a");
    check_section("GUARANTEES", false, "a");
}

/* A step is r, s and g. */
static void check_release(const char *semantics, const char *sections, const char *trace,
                          guint allowed)
{
    g_autofree char *text = g_strdup_printf(
        "INFO { SEMANTICS: %s } MAIN { INPUTS { r; s } OUTPUTS { g } %s }", semantics, sections);
    g_autoptr(ReadFile) outcome = read_text(text, NO_OPTIONS);
    g_assert_no_error(outcome->error);
    if (guaranteed_steps(outcome, trace) != allowed)
        g_error("%s\nallows %u steps of %s", text, guaranteed_steps(outcome, trace), trace);
}

static void test_releases(void)
{
    check_release("Mealy", "REQUIRE { !r } PRESET { !g }", "101", 0);
    check_release("Mealy", "ASSUME { !r } PRESET { !g }", "101", 0);
    check_release("Mealy", "INITIALLY { !r } PRESET { !g }", "101", 1);
    check_release("Mealy", "ASSUME { G !r } ASSERT { !g }", "100 001", 2);
    check_release("Mealy,Strict", "ASSUME { G !r } ASSERT { !g }", "100 001", 1);
    check_release("Mealy,Strict", "ASSUME { G !r } GUARANTEE { G !g }", "100 001", 2);
    check_release("Mealy,Strict", "INITIALLY { !r } ASSERT { !g }", "101 001", 2);
    check_release("Mealy", "REQUIRE { !s } ASSERT { r -> X g }", "100 010", 2);
    check_release("Mealy,Strict", "REQUIRE { !s } ASSERT { r -> X g }", "100 010", 1);
    check_release("Mealy,Strict", "REQUIRE { !s } ASSERT { r -> X g }", "110 100 000", 3);
    check_release("Mealy,Strict", "REQUIRE { !s } ASSERT { r -> G g }", "101 011 000", 2);
    /* The REQUIRE of the first step is the one that fails, so that step's ASSERT is void. */
    check_release("Mealy,Strict", "REQUIRE { X !s } ASSERT { r -> X g }", "100 010", 2);
    /* No trace keeps this REQUIRE in every step, but the first step's can be kept. */
    check_release("Mealy,Strict", "REQUIRE { r && X !r } ASSERT { g }", "100", 0);
    /* A violation comes before the break that would excuse it. */
    check_release("Mealy,Strict", "REQUIRE { X !s } ASSERT { g && X g }", "000 010", 0);
    check_release("Mealy", "REQUIRE { !s } ASSERT { g && X[3] g || r && X[3] r }", "000 010", 0);
}

static void test_enumerated_buses(void)
{
    g_autoptr(ReadFile) outcome = read_text("GLOBAL { DEFINITIONS { enum e = P: 0* Q: 11 } }\n"
                                            "MAIN { INPUTS { e in }\nOUTPUTS { e out } }",
                                            NO_OPTIONS);
    g_assert_no_error(outcome->error);
    g_assert_cmpuint(assumed_steps(outcome, "0000 0100 1100 1000"), ==, 3);
    g_assert_cmpuint(guaranteed_steps(outcome, "0000 0001 0011 0010"), ==, 3);
    g_assert_cmpstr(((Property *)outcome->monitor->properties->pdata[0])->name, ==, "t:3");
    g_assert_true(g_hash_table_contains(outcome->builder->signal_by_name, "out[1]"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/language/precedence", test_precedence);
    g_test_add_func("/language/operators", test_operators);
    g_test_add_func("/language/definitions", test_definitions);
    g_test_add_func("/language/numbers-and-sets", test_numbers_and_sets);
    g_test_add_func("/language/parameters", test_parameters);
    g_test_add_func("/language/safety-by-language", test_safety_by_language);
    g_test_add_func("/language/liveness", test_liveness);
    g_test_add_func("/language/sections", test_sections);
    g_test_add_func("/language/releases", test_releases);
    g_test_add_func("/language/enumerated-buses", test_enumerated_buses);
    return g_test_run();
}
