/* The test behind `compare`: its distribution, and how often it errs either way. */
#include "reports/comparison/significance.h"

#include <math.h>

static void test_student_tails(void)
{
    static const struct {
        guint freedom;
        double t;
        double tails;
    } quantiles[] = {
        {1, 12.706, 0.05}, {2, 9.925, 0.01},  {3, 3.182, 0.05}, {4, 8.610, 0.001},
        {7, 3.499, 0.01},  {30, 2.042, 0.05}, {5, 0, 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(quantiles); i++)
        g_assert_cmpfloat_with_epsilon(student_tails(quantiles[i].t, quantiles[i].freedom),
                                       quantiles[i].tails, quantiles[i].tails / 200);
}

/* Most times lie within 10% of the least, and one in ten is up to three times as long. */
static GArray *noisy_times(GRand *random, guint count, double least)
{
    GArray *times = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < count; i++) {
        double seconds = least * g_rand_double_range(random, 1, g_rand_int(random) % 10 ? 1.1 : 3);
        g_array_append_val(times, seconds);
    }
    return times;
}

static double share_found(guint count, double factor)
{
    const guint trials = 4000;
    g_autoptr(GRand) random = g_rand_new_with_seed(count);
    guint found = 0;
    for (guint i = 0; i < trials; i++) {
        g_autoptr(GArray) before = noisy_times(random, count, 1);
        g_autoptr(GArray) after = noisy_times(random, count, factor);
        found += chance_of_difference(before, after, 1.05) < 0.01;
    }
    return (double)found / trials;
}

static void test_error_rates(void)
{
    for (guint count = 2; count <= 16; count++)
        g_assert_cmpfloat(share_found(count, 1), <, 0.01);
    g_assert_cmpfloat(share_found(10, 2), >, 0.9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/significance/student-tails", test_student_tails);
    g_test_add_func("/significance/error-rates", test_error_rates);
    return g_test_run();
}
