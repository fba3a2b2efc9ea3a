/* What monitors mean after a failure, when they are read for a resilient shield. */
#include <string.h>

#include "support/options.h"
#include "tlsf/terms.h"

#define STRICT "INFO { SEMANTICS: Mealy, Strict TARGET: Mealy }"
#define RUNNING_ON ((ReadOptions){.bound = NO_BOUND, .runs_on = true})

enum {
    SIGNALS = 3,
    STEPS = 40,
    TRACES = 30,
};

typedef struct {
    guint letters[STEPS];
    bool fails[STEPS];
} Run;

static Run random_run(GRand *random)
{
    Run run = {0};
    for (guint signal = 0; signal < SIGNALS; signal++) {
        double chance = 0.05 + 0.45 * g_rand_int_range(random, 0, 3);
        for (guint i = 0; i < STEPS; i++)
            run.letters[i] |= (guint)(g_rand_double(random) < chance) << signal;
    }
    return run;
}

/* Kleene's three values, so that a conjunction is the least and a disjunction the greatest. */
typedef enum {
    NO,
    MAYBE,
    YES
} Kleene;

/* Of a bounded term at step `at`, once the letters up to step `seen` are known. */
static Kleene value_of(const Term *term, const Run *run, guint at, guint seen)
{
    if (term->kind == TERM_SIGNAL)
        return at > seen ? MAYBE : (run->letters[at] >> term->first) & 1U ? YES : NO;
    if (term->kind == TERM_DELAY)
        return value_of(term->right, run, at + term->first, seen);
    Kleene right = value_of(term->right, run, at, seen);
    if (term->kind == TERM_NOT)
        return YES - right;
    Kleene left = value_of(term->left, run, at, seen);
    if (term->kind == TERM_SAME)
        return left == MAYBE || right == MAYBE ? MAYBE : left == right ? YES : NO;
    return term->kind == TERM_AND ? MIN(left, right) : MAX(left, right);
}

static bool is_true_at(const Term *term, const Run *run, guint at)
{
    return at < STEPS && value_of(term, run, at, at) == YES;
}

static void owe_deadline(const Term *term, Run *run, guint at)
{
    for (guint step = at + term->first; step <= at + term->last; step++)
        if (is_true_at(term->right, run, step))
            return;
    if (at + term->last < STEPS)
        run->fails[at + term->last] = true;
}

/* It lasts until it is released or fails. */
static void owe_release(const Term *term, Run *run, guint at)
{
    bool is_weak = term->kind == TERM_WEAK_UNTIL;
    for (; at < STEPS && !(is_weak && is_true_at(term->right, run, at)); at++) {
        if (!is_true_at(is_weak ? term->left : term->right, run, at)) {
            run->fails[at] = true;
            return;
        }
        if (!is_weak && value_of(term->left, run, at, MIN(at + 1, STEPS - 1)) == YES)
            return;
    }
}

/* Marks the steps in which an obligation fails that the term begins at this step. */
static void owe(const Term *term, Run *run, guint at)
{
    if (at >= STEPS)
        return;
    switch (term->kind) {
    case TERM_AND:
        owe(term->left, run, at);
        owe(term->right, run, at);
        break;
    case TERM_IMPLIES:
        if (is_true_at(term->left, run, at))
            owe(term->right, run, at);
        break;
    case TERM_DELAY:
        owe(term->right, run, at + term->first);
        break;
    case TERM_GLOBALLY:
        for (; at < STEPS; at++)
            owe(term->right, run, at);
        break;
    case TERM_THROUGHOUT:
        for (guint i = term->first; i <= term->last; i++)
            owe(term->right, run, at + i);
        break;
    case TERM_WITHIN:
        owe_deadline(term, run, at);
        break;
    case TERM_WEAK_UNTIL:
    case TERM_RELEASE:
        owe_release(term, run, at);
        break;
    default:
        for (guint seen = at; seen < STEPS; seen++)
            if (value_of(term, run, at, seen) == NO) {
                run->fails[seen] = true;
                break;
            }
    }
}

static Term *signal_term(GRand *random, guint signal)
{
    Term *term = term_new(TERM_SIGNAL, NULL, NULL);
    term->first = signal % SIGNALS;
    return g_rand_boolean(random) ? term : term_new(TERM_NOT, NULL, term);
}

static Term *delayed(Term *term, guint steps)
{
    term = term_new(TERM_DELAY, NULL, term);
    term->first = steps;
    return term;
}

/* A choice that only later steps decide. Its sides end together, so it stays one obligation. */
static Term *random_choice(GRand *random)
{
    guint last = (guint)g_rand_int_range(random, 1, 4);
    Term *sides[2];
    for (guint i = 0; i < 2; i++) {
        Term *early =
            delayed(signal_term(random, i), (guint)g_rand_int_range(random, 0, (int)last));
        sides[i] = term_new(TERM_AND, early, delayed(signal_term(random, i + 1), last));
    }
    return term_new(TERM_OR, sides[0], sides[1]);
}

static Term *random_obligation(GRand *random, int size)
{
    guint signal = (guint)g_rand_int_range(random, 0, SIGNALS);
    Term *own = signal_term(random, signal);
    Term *term = NULL;
    switch (g_rand_int_range(random, size > 0 ? 6 : 0, size > 0 ? 11 : 6)) {
    case 0:
        return own;
    case 1:
        return term_new(TERM_WEAK_UNTIL, own, signal_term(random, signal + 1));
    case 2:
        return term_new(TERM_RELEASE, delayed(own, (guint)g_rand_int_range(random, 0, 2)),
                        signal_term(random, signal + 1));
    case 3:
        return term_new(
            TERM_SAME, own,
            delayed(signal_term(random, signal), (guint)g_rand_int_range(random, 1, 4)));
    case 4:
        term = term_new(TERM_WITHIN, NULL, g_steal_pointer(&own));
        break;
    case 5:
        term = random_choice(random);
        break;
    case 6:
        return term_new(TERM_IMPLIES, own, random_obligation(random, size - 1));
    case 7:
        term = random_obligation(random, size / 2);
        term = term_new(TERM_AND, term, random_obligation(random, size / 2));
        break;
    default:
        term = random_obligation(random, size - 1);
        term = term_new((TermKind[]){TERM_DELAY, TERM_GLOBALLY,
                                     TERM_THROUGHOUT}[g_rand_int_range(random, 0, 3)],
                        NULL, term);
    }
    term_free(own);
    term->first = (guint)g_rand_int_range(random, 0, 3);
    term->last = term->first + (guint)g_rand_int_range(random, 0, 11);
    return term;
}

/* With the options that shape formulas at their least, as they come, or at their most. */
static ReadFile *read_tuned(const char *text, guint tuning)
{
    if (tuning != 1) {
        gint64 value = tuning == 0 ? 0 : 60;
        options.longest_unary_count = value;
        options.widest_unsplit = options.worth_of_minimal_states = value;
        options.most_splitting_steps = options.reading_work = 10000 * value;
        options.widest_guard = options.split_size_ratio = options.most_cases = value + 1;
    }
    ReadFile *file = read_text(text, RUNNING_ON);
    options = DEFAULT_OPTIONS;
    return file;
}

static void watch(const ReadFile *file, Run *run)
{
    g_autoptr(Watcher) watcher = watcher_new(file);
    for (guint step = 0; step < STEPS; step++)
        run->fails[step] = !watcher_step(watcher, run->letters[step]) || !watcher->is_kept;
}

static void expect_same(const char *text, const Run *seen, const Run *expected)
{
    for (guint step = 0; step < STEPS; step++)
        if (seen->fails[step] != expected->fails[step])
            g_error("%s\n%s in step %u", text, seen->fails[step] ? "fails" : "holds", step);
}

static guint count_failures(const Run *run)
{
    guint count = 0;
    for (guint step = 0; step < STEPS; step++)
        count += run->fails[step];
    return count;
}

static void test_obligations(void)
{
    guint telling = 0;
    for (guint seed = 0; seed < 1500; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Term) term = random_obligation(random, (int)seed % 5);
        g_autofree char *text = term_file(term, SIGNALS);
        g_autoptr(ReadFile) file = read_tuned(text, seed % 3);
        g_assert_no_error(file->error);
        for (guint i = 0; i < TRACES; i++) {
            Run expected = random_run(random);
            Run seen = expected;
            owe(term, &expected, 0);
            watch(file, &seen);
            expect_same(text, &seen, &expected);
            telling += count_failures(&seen) > 1;
        }
    }
    g_assert_cmpuint(telling, >, 10000);
}

/* Any formula keeps its language, and fails in the same steps under all options. */
static void test_any_formula(void)
{
    guint telling = 0;
    for (guint seed = 0; seed < 1000; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Term) term = random_term(random, SIGNALS, 3 + (int)seed % 7);
        if (seed % 3 > 0)
            term = term_new(TERM_GLOBALLY, NULL, term);
        g_autoptr(GString) text = g_string_new(NULL);
        static const char *const sections[] = {"GUARANTEE", "ASSUME", "GUARANTEE",
                                               "REQUIRE { X (s[0] || s[1]); } ASSERT"};
        g_string_printf(text, "%s MAIN { OUTPUTS { s[%d] } %s { ", seed % 4 == 3 ? STRICT : "",
                        SIGNALS, sections[seed % 4]);
        print_term(text, term);
        g_string_append(text, " } }");
        g_autoptr(ReadFile) least = read_tuned(text->str, 0);
        g_autoptr(ReadFile) most = read_tuned(text->str, 2);
        if (strstr(least->error ? least->error->message : least->warnings->str, "not safety"))
            continue;
        g_assert_no_error(least->error);
        for (guint i = 0; i < TRACES; i++) {
            Run first = random_run(random);
            Run second = first;
            watch(least, &first);
            watch(most, &second);
            expect_same(text->str, &first, &second);
            telling += count_failures(&first) > 1;
            Lasso lasso = random_lasso(random, SIGNALS, 8);
            if (seed % 2 == 0 && allows_lasso(least, &lasso) != term_holds(term, &lasso, NO_BOUND))
                g_error("%s\nhas another language", text->str);
        }
    }
    g_assert_cmpuint(telling, >, 2000);
}

static void expect_failures(const char *text, const char *trace, const char *expected)
{
    g_autoptr(ReadFile) file = read_text(text, RUNNING_ON);
    g_autofree char *seen = failures_on(file, trace);
    g_assert_cmpstr(seen, ==, expected);
}

#define TLSF(sections) "MAIN { INPUTS { a; b; } OUTPUTS { c; } " sections " }"

static void test_automata_start_again(void)
{
    /* c must wait for b, if b ever comes. That is owed from the first step alone. */
    expect_failures(TLSF("GUARANTEE { F b -> (!c U b); }"), "001 010 001 010", ".x..");
    expect_failures(TLSF("GUARANTEE { X G(a -> (F b -> (!c U b))); }"),
                    "101 010 101 010 010 101 010", "...x..x");
    expect_failures(TLSF("GUARANTEE { G !a || G !b; }"), "100 010 100 010", ".x..");
    expect_failures(TLSF("ASSERT { c -> (G !a || G !b); }"), "101 010 110 101 010", ".x..x");
    expect_failures(TLSF("GUARANTEE { X a || (c W X X b); }"), "001 001 000 000 000 000", "....x.");
    expect_failures("dfa 3 1 1 1 1 4\n1\n3\n1 1 -1\n1 2 1\n2 1 2\n2 3 -2\n", "10 10 00 10 00",
                    ".x..x");
    expect_failures(
        "HOA: v1\nStart: 0\nAP: 1 \"g\"\ncontrollable-AP: 0\nAcceptance: 0 t\n--BODY--\n"
        "State: 0\n[0] 1\nState: 1\n[!0] 2\nState: 2\n[!0] 0\n--END--\n",
        "1 0 1 1 1 0 1", "..x.xx.");
}

static void test_assumptions(void)
{
    expect_failures(TLSF("REQUIRE { a -> X b; } ASSERT { c; }"), "101 101 010 000 101 000",
                    ".axx.#");
    /* It fails when it is doomed, and again when the doom comes. */
    expect_failures(TLSF("ASSUME { G(a -> X[3] b) && G !b; }"), "000 100 000 000 000 000",
                    ".a..a.");
    /* A broken requirement voids no assertion. */
    expect_failures(STRICT TLSF("REQUIRE { a -> X b; } ASSERT { a -> !c && X c; }"),
                    "100 000 101 011 101 001", ".#x.xa");
}

static void test_clocked_statements(void)
{
    g_autofree char *yosys = g_find_program_in_path("yosys");
    if (!yosys) {
        g_test_skip("yosys is not installed");
        return;
    }
#define VERILOG(body)                                                                              \
    "module m (input clk, input a, input controllable_c);\n`define C controllable_c\n" body        \
    "\nendmodule\n"
    const char *trace = "11 10 01 00 11";
    expect_failures(VERILOG("always @(posedge clk) begin assume (a); assert (`C); end"), trace,
                    ".xa#.");
    expect_failures(VERILOG("always @(posedge clk or negedge a) if (!a) ; else assert (`C);"),
                    trace, ".x...");
    /* The user's own registers keep their delay. */
    expect_failures(
        VERILOG("reg began = 0, was = 0; always @(posedge clk) {began, was} <= {1'b1, `C};\n"
                "always @* if (began) assert (was);\nalways @(posedge clk) assume (a || `C);"),
        trace, "..xax");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/running-on/obligations", test_obligations);
    g_test_add_func("/running-on/any-formula", test_any_formula);
    g_test_add_func("/running-on/automata-start-again", test_automata_start_again);
    g_test_add_func("/running-on/assumptions", test_assumptions);
    g_test_add_func("/running-on/clocked-statements", test_clocked_statements);
    return g_test_run();
}
