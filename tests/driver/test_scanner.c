/* Searching output as it comes finds what a search of the whole text would. */
#include "worker/capture.h"

enum {
    ROUNDS = 40,
    MOST_PIECES = 60,
    MOST_FILLER = 40000,
};

static const Pair *const no_pairs[] = {NULL};
static const Pair *const patterns[] = {
    &(Pair){"line", "^best=(\\d+)$"},
    &(Pair){"anywhere", "(?<=t=)(\\d+)"},
    &(Pair){"lines", "Result:\\n(\\d+)é"},
    &(Pair){"first", "\\A(.{3})"},
    NULL,
};
static const Reading reading = {no_pairs, no_pairs, patterns, false, false};

static char *last_match(const char *pattern, const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_OPTIMIZE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    char *last = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_free(last);
        last = g_match_info_fetch(match, 1);
    }
    return last;
}

/* Figures become rare towards the end, so that the last one may lie in any window. */
static GString *random_output(void)
{
    static const char *const starts[] = {"\nbest=", "xbest=", "Result:\n"};
    GString *text = g_string_new("abc");
    int pieces = g_test_rand_int_range(1, MOST_PIECES);
    int last = g_test_rand_int_range(0, pieces);
    for (int i = 0; i < pieces; i++) {
        for (int count = g_test_rand_int_range(0, MOST_FILLER); count > 0; count -= 20) {
            if (i <= last)
                g_string_append_printf(text, "%s%d", starts[g_test_rand_int_range(0, 3)],
                                       g_test_rand_int_range(0, G_MAXINT));
            g_string_append(text, g_test_rand_bit() ? "é€ filler" : "\n");
        }
    }
    return text;
}

static void test_any_pieces(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        g_autoptr(GString) text = random_output();
        g_autoptr(Scanner) scanner = scanner_new(&reading);
        for (const char *at = text->str, *end = at + text->len; at < end;) {
            gsize size = (gsize)g_test_rand_int_range(1, MOST_FILLER);
            const char *next =
                size < (gsize)(end - at) ? g_utf8_find_next_char(at + size, NULL) : end;
            scanner_feed(scanner, STREAM_OUTPUT, at, (size_t)(next - at));
            scanner_feed(scanner, STREAM_ERROR, "\n", 1);
            at = next;
        }
        scanner_finish(scanner, false);
        for (guint i = 0; patterns[i]; i++) {
            g_autofree char *expected = last_match(patterns[i]->value, text->str);
            g_assert_cmpstr(scanner_figure(scanner, i), ==, expected);
        }
    }
}

static void test_later_stream_wins(void)
{
    static const char log[] = "best=1\nbest=2\nbest=3\n";
    static const struct {
        const char *spans;
        const char *figure;
    } cases[] = {{"7 7 7", "3"}, {"14 7", "3"}, {"0 14 7", "3"}, {"7 13 1", "3"}, {"19 2", "2"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Scanner) scanner = scanner_new(&reading);
        g_assert_true(feed_log(scanner, log, strlen(log), cases[i].spans));
        scanner_finish(scanner, false);
        g_assert_cmpstr(scanner_figure(scanner, 0), ==, cases[i].figure);
    }
}

static void test_foreign_spans(void)
{
    for (const char *const *spans = (const char *[]){"", "3", "2 3", "x", NULL}; *spans; spans++) {
        g_autoptr(Scanner) scanner = scanner_new(&reading);
        g_assert_false(feed_log(scanner, "abcd", 4, *spans));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scanner/any-pieces", test_any_pieces);
    g_test_add_func("/scanner/later-stream-wins", test_later_stream_wins);
    g_test_add_func("/scanner/foreign-spans", test_foreign_spans);
    return g_test_run();
}
