/* Random formulas against their meaning on lassos. SHIELDBENCH_ROUNDS multiplies their number. */
#include "tlsf/terms.h"

enum {
    SIGNALS = 3,
    LASSOS = 150,
    MOST_TRIES = 3000000, /* to find a lasso that must exist */
};

static guint rounds(guint usual)
{
    const char *factor = g_getenv("SHIELDBENCH_ROUNDS");
    return usual * (factor ? (guint)g_ascii_strtoull(factor, NULL, 10) : 1);
}

static void fail_on(const char *text, const Lasso *lasso, const char *what)
{
    g_autoptr(GString) letters = g_string_new("");
    for (guint i = 0; i < lasso->length; i++)
        g_string_append_printf(letters, i == lasso->loop ? " loop %u" : " %u", lasso->letters[i]);
    g_error("%s\n%s:%s", text, what, letters->str);
}

/* Returns how many of the lassos were allowed. */
static guint check_language(GRand *random, const Term *term, const ReadFile *outcome, int bound,
                            guint longest)
{
    g_autofree char *text = term_file(term, SIGNALS);
    guint allowed = 0;
    for (guint i = 0; i < LASSOS; i++) {
        Lasso lasso = random_lasso(random, SIGNALS, longest);
        bool holds = term_holds(term, &lasso, bound);
        if (allows_lasso(outcome, &lasso) != holds)
            fail_on(text, &lasso, holds ? "forbids" : "allows");
        allowed += holds;
    }
    return allowed;
}

static bool can_be_mended(GRand *random, const Term *term, const Lasso *start, guint steps)
{
    for (guint i = 0; i < MOST_TRIES; i++) {
        Lasso rest = random_lasso(random, SIGNALS, 2 + i % 14);
        Lasso whole = {.length = steps + rest.length, .loop = steps + rest.loop};
        for (guint step = 0, position = 0; step < whole.length; step++) {
            whole.letters[step] =
                step < steps ? start->letters[position] : rest.letters[step - steps];
            position = lasso_next(start, position);
        }
        if (term_holds(term, &whole, NO_BOUND))
            return true;
    }
    return false;
}

/* The closure holds the language and more, but nothing whose start rules the formula out. */
static void check_closure(GRand *random, const Term *term, const char *text)
{
    g_autoptr(ReadFile) outcome = read_text(text, (ReadOptions){NO_BOUND, .ignore_liveness = true});
    g_assert_no_error(outcome->error);
    g_assert_cmpuint(outcome->warnings->len, >, 0);
    bool is_larger = false;
    for (guint i = 0; i < LASSOS || !is_larger; i++) {
        Lasso lasso = random_lasso(random, SIGNALS, 2 + i % 14);
        if (i == MOST_TRIES)
            fail_on(text, &lasso, "seems to be safety");
        bool holds = term_holds(term, &lasso, NO_BOUND);
        bool is_allowed = allows_lasso(outcome, &lasso);
        if (holds && !is_allowed)
            fail_on(text, &lasso, "the closure forbids");
        if (is_allowed && !holds && !can_be_mended(random, term, &lasso, lasso.length + 4))
            fail_on(text, &lasso, "the closure allows");
        is_larger |= is_allowed && !holds;
    }
}

static void check_bound(GRand *random, const Term *term, const char *text, int bound,
                        bool is_safety)
{
    g_autoptr(ReadFile) outcome = read_text(text, (ReadOptions){.bound = bound});
    g_assert_no_error(outcome->error);
    check_language(random, term, outcome, is_safety ? NO_BOUND : bound, 10);
}

static bool check_if_safety(GRand *random, const Term *term, const char *text)
{
    g_autoptr(ReadFile) outcome = read_text(text, NO_OPTIONS);
    if (outcome->error)
        g_assert_nonnull(g_strrstr(outcome->error->message, "is not safety"));
    else
        check_language(random, term, outcome, NO_BOUND, 10);
    return outcome->error == NULL;
}

/* Entries are mostly conjunctions of invariants, and those are what is split. */
static Term *random_entry(GRand *random)
{
    Term *entry = NULL;
    int count = g_rand_int_range(random, 1, 4);
    for (int i = 0; i < count; i++) {
        Term *term = random_term(random, SIGNALS, g_rand_int_range(random, 2, 11 - 2 * count));
        if (g_rand_boolean(random))
            term = term_new(TERM_GLOBALLY, NULL, term);
        entry = entry ? term_new(TERM_AND, entry, term) : term;
    }
    return entry;
}

static void test_random_entries(void)
{
    guint count = rounds(400);
    guint safety = 0;
    for (guint seed = 0; seed < count; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Term) term = random_entry(random);
        g_autofree char *text = term_file(term, SIGNALS);
        bool is_safety = check_if_safety(random, term, text);
        if (!is_safety)
            check_closure(random, term, text);
        check_bound(random, term, text, (int)seed % 4, is_safety);
        safety += is_safety;
    }
    g_assert_cmpuint(safety, >, count / 4);
    g_assert_cmpuint(count - safety, >, count / 4);
}

static Term *delayed_term(GRand *random, guint steps, int size)
{
    Term *term = term_new(TERM_DELAY, NULL, random_term(random, SIGNALS, size));
    term->first = steps;
    return term;
}

static void test_long_delays(void)
{
    guint count = rounds(100);
    guint telling = 0;
    for (guint seed = 0; seed < count; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        Term *body = delayed_term(random, 9 + seed % 3, 1 + (int)seed % 4);
        for (guint i = 0; i <= seed % 5; i++)
            body = term_new((TermKind)g_rand_int_range(random, TERM_AND, TERM_UNTIL),
                            delayed_term(random, (guint)g_rand_int_range(random, 0, 3), 1), body);
        g_autoptr(Term) term = term_new(TERM_GLOBALLY, NULL, body);
        g_autofree char *text = term_file(term, SIGNALS);
        if (g_regex_match_simple("[URW]|[FG]\\(.*[FG]\\(", g_strrstr(text, "{"), 0, 0))
            continue; /* perhaps not safety */
        g_autoptr(ReadFile) outcome = read_text(text, NO_OPTIONS);
        g_assert_no_error(outcome->error);
        guint allowed = check_language(random, term, outcome, NO_BOUND, 24);
        telling += allowed > 0 && allowed < LASSOS && outcome->monitor->aig->latches->len > 8;
    }
    g_assert_cmpuint(telling, >, count / 5);
}

static void stretch_windows(GRand *random, Term *term)
{
    if (!term)
        return;
    if (term->kind == TERM_WITHIN || term->kind == TERM_THROUGHOUT)
        term->last += (guint)g_rand_int_range(random, 4, g_rand_int_range(random, 0, 9) ? 12 : 80);
    stretch_windows(random, term->left);
    stretch_windows(random, term->right);
}

/* A window's length shows only where signals keep their values for about as long. */
static Lasso slow_lasso(GRand *random)
{
    Lasso lasso = {.length = (guint)g_rand_int_range(random, 8, LONGEST_LASSO)};
    lasso.loop = (guint)g_rand_int_range(random, 0, (int)lasso.length);
    guint letter = (guint)g_rand_int_range(random, 0, 1 << SIGNALS);
    for (guint i = 0; i < lasso.length; i++) {
        guint flipped = (guint)g_rand_int_range(random, 0, 3 * SIGNALS);
        lasso.letters[i] = letter ^= flipped < SIGNALS ? 1U << flipped : 0;
    }
    return lasso;
}

static bool is_bounded_term(const Term *term)
{
    return !term ||
           (term->kind != TERM_FINALLY && term->kind != TERM_GLOBALLY && term->kind < TERM_UNTIL &&
            is_bounded_term(term->left) && is_bounded_term(term->right));
}

static void test_long_windows(void)
{
    guint count = rounds(300);
    guint telling = 0;
    for (guint seed = 0; seed < count; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        Term *body = NULL;
        do {
            term_free(body);
            body = random_term(random, SIGNALS, 2 + (int)seed % 6);
        } while (!is_bounded_term(body));
        stretch_windows(random, body);
        g_autoptr(Term) term = term_new(seed % 3 ? TERM_RELEASE : TERM_WEAK_UNTIL,
                                        random_term(random, SIGNALS, 1), body);
        g_autofree char *text = term_file(term, SIGNALS);
        g_autoptr(ReadFile) file = read_text(text, NO_OPTIONS);
        g_assert_no_error(file->error);
        guint allowed = 0;
        for (guint i = 0; i < LASSOS; i++) {
            Lasso lasso = slow_lasso(random);
            bool holds = term_holds(term, &lasso, NO_BOUND);
            if (allows_lasso(file, &lasso) != holds)
                fail_on(text, &lasso, holds ? "forbids" : "allows");
            allowed += holds;
        }
        telling += allowed > 0 && allowed < LASSOS && file->monitor->aig->latches->len > 3;
    }
    g_assert_cmpuint(telling, >, count / 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/translation/random-entries", test_random_entries);
    g_test_add_func("/translation/long-delays", test_long_delays);
    g_test_add_func("/translation/long-windows", test_long_windows);
    return g_test_run();
}
