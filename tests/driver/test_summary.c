/* Which of a task's jobs speaks for it, and what its times are. */
#include "results/summary.h"

/* "status k solve_s peak_rss_mb disturbed", with - for unknown. */
static Row *row_from(const char *text)
{
    static const char *const columns[] = {"status", "k", "solve_s", "peak_rss_mb", "disturbed"};
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    for (char **word = words; *word; word++)
        if (g_str_equal(*word, "-"))
            **word = '\0';
    return row_new(columns, (const char *const *)words, g_strv_length(words));
}

/* `expected` is "status finished/jobs median least most peak disturbed". An empty job has no row.
 */
static void expect_summary(const char *expected, const char *const *jobs)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    for (; *jobs; jobs++)
        g_ptr_array_add(rows, **jobs ? row_from(*jobs) : NULL);
    Summary summary = summary_of((Row *const *)rows->pdata, rows->len);
    g_autofree char *text = g_strdup_printf(
        "%s %u/%u %g %g %g %g %s", summary.shown ? row_get(summary.shown, "status") : "none",
        summary.finished, summary.jobs, summary.median_s, summary.least_s, summary.most_s,
        summary.peak_mb, summary.disturbed);
    g_assert_cmpstr(g_strchomp(text), ==, expected);
}

#define EXPECT(expected, ...) expect_summary(expected, (const char *const[]){__VA_ARGS__, NULL})

#define TIMEOUT "timeout - - 70"

static void test_median(void)
{
    EXPECT("shield 4/4 3 1 10 8", "shield 9 10 5", "shield 9 1 8", "shield 9 4 5", "shield 9 2 5");
    EXPECT("done 2/2 2 1 3 5 busy", "", "done - 3 5", "done - 1 5 busy");
    EXPECT("none 0/0 nan nan nan nan", "");
}

static void test_unfinished_jobs_are_longest(void)
{
    EXPECT("shield 3/4 7 2 nan 70", TIMEOUT, "shield 1 9 6", "shield 1 2 5", "shield 1 5 5");
    EXPECT("shield 3/5 9 2 nan 70", TIMEOUT, "shield 1 9 6", "shield 1 2 5", "shield 1 5 5",
           "memout - - 9");
    EXPECT("timeout 1/5 nan 2 nan 70", TIMEOUT, TIMEOUT, "shield 1 2 5", TIMEOUT, TIMEOUT);
    EXPECT("timeout 1/2 nan 2 nan 70", "no-shield - 2 5", TIMEOUT);
    EXPECT("no-shield 2/3 3 2 nan 70", "no-shield - 2 5", TIMEOUT, "no-shield - 3 5");
    EXPECT("crashed 1/3 nan 2 nan 5", "shield 1 2 5", "crashed - - 5", "crashed - - 5");
}

static void test_wrong_is_never_hidden(void)
{
    EXPECT("wrong 2/3 2 1 nan 5", "shield 1 1 5", "wrong 1 1 5", "shield 1 2 5");
}

static void test_order_within_a_case(void)
{
    static const char *const order[] = {"wrong 3", "shield 9", "shield 10", "best-effort",
                                        "no-k",    "timeout",  "no-shield"};
    for (size_t i = 0; i < G_N_ELEMENTS(order); i++)
        for (size_t j = 0; j < G_N_ELEMENTS(order); j++) {
            g_autofree Row *one = row_from(order[i]);
            g_autofree Row *other = row_from(order[j]);
            g_assert_cmpint(speaks_before(one, other), ==, i < j);
        }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/summary/median", test_median);
    g_test_add_func("/summary/unfinished-jobs-are-longest", test_unfinished_jobs_are_longest);
    g_test_add_func("/summary/wrong-is-never-hidden", test_wrong_is_never_hidden);
    g_test_add_func("/summary/order-within-a-case", test_order_within_a_case);
    return g_test_run();
}
