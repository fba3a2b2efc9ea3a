/* Which of a case's jobs speaks for it, and over which the times are taken. */
#include "results/summary.h"
#include "support/columns.h"

enum {
    TASKS = 3,
    REPEAT = 4,
};

/* "status k solve_s peak_rss_mb" with - for unknown. */
static Row *row_from(const char *text)
{
    static const char *const columns[] = {"status", "k", "solve_s", "peak_rss_mb"};
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    g_autofree const char **cells = g_new(const char *, column_count());
    for (size_t i = 0; i < column_count(); i++)
        cells[i] = "";
    for (size_t i = 0; words[i]; i++)
        cells[column_index(columns[i])] = g_str_equal(words[i], "-") ? "" : words[i];
    return row_new(column_names(), cells, column_count());
}

static void expect_summary(const char *const jobs[TASKS][REPEAT], const char *expected)
{
    Options options = {.repeat = REPEAT};
    Task tasks[TASKS];
    Row *rows[TASKS * REPEAT];
    for (guint i = 0; i < TASKS; i++) {
        tasks[i] = (Task){.options = &options,
                          .first_job = i * REPEAT,
                          .next = i + 1 < TASKS ? &tasks[i + 1] : NULL};
        for (guint j = 0; j < REPEAT; j++)
            rows[i * REPEAT + j] = jobs[i][j] ? row_from(jobs[i][j]) : NULL;
    }
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    g_assert_cmpint(add_summary(cells, &(Case){.tasks = tasks}, rows), ==, *expected != 0);
    g_autoptr(GString) known = g_string_new(NULL);
    for (guint i = 0; i < cells->len; i++)
        if (*(char *)cells->pdata[i])
            g_string_append_printf(known, "%s%s", known->len ? " " : "", (char *)cells->pdata[i]);
    g_assert_cmpstr(known->str, ==, expected);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        g_free(rows[i]);
}

#define EXPECT(expected, ...)                                                                      \
    expect_summary((const char *const[TASKS][REPEAT]){__VA_ARGS__}, expected)

static void test_least_k(void)
{
    EXPECT("shield 9 4 3.000000 1.000000 10.000000 8.0", {"shield 10 0.1 50"},
           {"shield 9 10 5", "shield 9 1 8", "shield 9 4 5", "shield 9 2 5"}, {"no-shield - 7 99"});
}

static void test_mixed_repetitions(void)
{
    EXPECT("shield 1 3 5.000000 2.000000 9.000000 6.0",
           {"timeout - - 70", "shield 1 9 6", "shield 1 2 5", "shield 1 5 5"});
}

static void test_without_shield(void)
{
    EXPECT("timeout 1 70.0", {"no-shield - 1 5"}, {"timeout - - 70"});
    EXPECT("no-k 1 2.000000 2.000000 2.000000 6.0", {"timeout - - 70"}, {"no-k - 2 6"});
    EXPECT("wrong 2 1 1.000000 1.000000 1.000000 5.0", {"shield 1 1 5"}, {"wrong 2 1 5"});
    EXPECT("", {NULL});
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/summary/least-k", test_least_k);
    g_test_add_func("/summary/mixed-repetitions", test_mixed_repetitions);
    g_test_add_func("/summary/without-shield", test_without_shield);
    return g_test_run();
}
