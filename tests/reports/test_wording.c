#include "reports/wording.h"

#include <math.h>

static void expect(char *text, const char *wanted)
{
    g_assert_cmpstr(text, ==, wanted);
    g_free(text);
}

static void test_measurements_keep_two_digits(void)
{
    expect(rounded(0), "0");
    expect(rounded(0.000001), "0.0000010");
    expect(rounded(0.004249), "0.0042");
    expect(rounded(0.0996), "0.10");
    expect(rounded(7.84), "7.8");
    expect(rounded(9.97), "10");
    expect(rounded(3601.4), "3601");
    expect(rounded(NAN), NULL);
}

static void test_counts_and_limits_keep_all_digits(void)
{
    expect(exact(13140), "13140");
    expect(exact(1e15), "1000000000000000");
    expect(exact(0.025), "0.025");
    expect(exact(3 * 0.1), "0.3");
    expect(exact(NAN), NULL);
}

static void test_names_are_harmless_and_measured(void)
{
    expect(visible_text("a\tb\n\x1b[0m\xff"), "a b \uFFFD[0m\uFFFD");
    g_assert_cmpuint(display_width("e\u0301日本"), ==, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/wording/rounded", test_measurements_keep_two_digits);
    g_test_add_func("/wording/exact", test_counts_and_limits_keep_all_digits);
    g_test_add_func("/wording/names", test_names_are_harmless_and_measured);
    return g_test_run();
}
