/* Users' text on its way in (times, sizes, expectations) and out (cells, file names). */
#include "plan/expectation.h"
#include "support/csv.h"
#include "support/file_name.h"
#include "support/quantity.h"

typedef struct {
    const char *text;
    double amount; /* 0 when the text is refused */
} Sample;

static void check_samples(const char *(*parse)(const char *, double *), const Sample *samples)
{
    for (; samples->text; samples++) {
        double amount = 0;
        const char *advice = parse(samples->text, &amount);
        if ((advice ? 0 : amount) != samples->amount || (!advice && amount == 0)) {
            g_test_message("'%s' gave %g (%s)", samples->text, amount, advice ? advice : "read");
            g_test_fail();
        }
    }
}

static void test_times(void)
{
    static const Sample samples[] = {
        {"60", 60},
        {"60s", 60},
        {" 60 S ", 60},
        {"500ms", 0.5},
        {"300 ms", 0.3},
        {"1.5 min", 90},
        {"10m", 600},
        {"2h", 7200},
        {"1h30m", 5400},
        {"2 days", 172800},
        {"01:30:00", 5400},
        {"1\u00a0min", 60},
        {"1e3", 1000},
        {".5s", 0.5},
        {"1:30", 0},
        {"1,5 min", 0},
        {"0", 0},
        {"-1s", 0},
        {"1h-5m", 0},
        {"0x10", 0},
        {"inf", 0},
        {"nan s", 0},
        {"5 weeks", 0},
        {"1m30", 0},
        {"s", 0},
        {"", 0},
        {"1-00:00:00", 86400},
        {"2-12", 216000},
        {"1-0:30", 88200},
        {"1-", 0},
        {"1e999", 0},
        {"1 2 3 min", 0},
        {NULL, 0},
    };
    check_samples(parse_seconds, samples);
}

static void test_sizes(void)
{
    static const Sample samples[] = {
        {"512MiB", 536870912},
        {"2G", 2147483648},
        {"2 GiB", 2147483648},
        {"2g", 2147483648},
        {"4GB", 4e9},
        {"4 gb", 4e9},
        {"1.5Gi", 1610612736},
        {"2147483648", 2147483648},
        {"2048", 0},
        {"2,5G", 0},
        {"0G", 0},
        {"-2G", 0},
        {"2 GiB each", 0},
        {"60s", 0},
        {NULL, 0},
    };
    check_samples(parse_bytes, samples);
}

static bool holds(const char *column, const char *choice, const char *cell)
{
    return expectation_holds(&(Expectation){column, (const char *[]){choice, NULL}}, cell);
}

static void test_expectations(void)
{
    g_assert_true(holds("k", "1", "1") && holds("k", "1.0", "1") && holds("k", "", ""));
    g_assert_false(holds("k", "1", "10") || holds("k", "0", "") || holds("k", "", "1"));
    g_assert_true(holds("gates", "<= 12", "12") && holds("gates", "<12", "9"));
    g_assert_true(holds("gates", ">=12", "12") && holds("gates", "> 9", "12"));
    g_assert_false(holds("gates", "< 12", "12") || holds("gates", ">= 12", "9"));
    g_assert_false(holds("gates", "<= 12", ""));
    g_assert_true(holds("verified", "Yes", "true") && holds("verified", "no", "false"));
    g_assert_false(holds("verified", "true", "false") || holds("verified", "false", ""));
    g_assert_false(holds("case", "1.0", "1") || holds("status", "shield", "no-shield"));
}

static void test_cells(void)
{
    const char *cells[] = {"a,b",  "say \"x\"", "two\nlines", NULL, "=1+1",
                           "-1.5", "-x",        " @a",        "'=b"};
    g_autoptr(GString) row = g_string_new(NULL);
    csv_append_row(row, cells, G_N_ELEMENTS(cells));
    g_assert_cmpstr(row->str, ==,
                    "\"a,b\",\"say \"\"x\"\"\",\"two\nlines\",,'=1+1,-1.5,'-x,' @a,''=b\r\n");
    g_assert_cmpstr(csv_unguarded("'=1+1"), ==, "=1+1");
    g_assert_cmpstr(csv_unguarded("''=b"), ==, "'=b");
    g_assert_cmpstr(csv_unguarded("'tis"), ==, "'tis");
}

static void test_file_names(void)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const char *plain[][2] = {{"G1+2 b=4", "G1+2_b=4"},
                              {"../../x", "_._.._x"},
                              {"-rf", "_rf"},
                              {"café $(x)", "café___x_"},
                              {"a/b", "a_b"}};
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++) {
        g_autofree char *name = claim_file_name(taken, plain[i][0]);
        g_assert_cmpstr(name, ==, plain[i][1]);
    }
    g_autofree char *long_text = g_strnfill(5000, 'x');
    const char *alike[] = {"a b", "A_B", "a/b", long_text, long_text};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(seen, g_strdup("a_b"));
    for (size_t i = 0; i < G_N_ELEMENTS(alike); i++) {
        g_autofree char *name = claim_file_name(taken, alike[i]);
        g_assert_cmpuint(strlen(name), <, 140);
        g_assert_true(g_hash_table_add(seen, g_ascii_strdown(name, -1)));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/times", test_times);
    g_test_add_func("/text/sizes", test_sizes);
    g_test_add_func("/text/expectations", test_expectations);
    g_test_add_func("/text/cells", test_cells);
    g_test_add_func("/text/file-names", test_file_names);
    return g_test_run();
}
