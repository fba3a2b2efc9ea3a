#include "dispatch/scheduler.h"
#include "dispatch/simulation.h"

#include <math.h>

static void expect_order(Scheduler *scheduler, const char *tasks)
{
    for (; *tasks; tasks++) {
        guint taken[MOST_IN_BATCH];
        g_assert_cmpuint(scheduler_take(scheduler, 1, taken), ==, 1);
        g_assert_cmpuint(taken[0], ==, (guint)(*tasks - '0'));
    }
}

static void test_longest_first(void)
{
    g_autoptr(Scheduler) scheduler = scheduler_new(5);
    scheduler_add(scheduler, 0, 0, 1, 2, 900);
    scheduler_add(scheduler, 1, 0, 2, 30, 1);
    scheduler_add(scheduler, 2, 0, 1, NAN, 5);
    scheduler_add(scheduler, 3, 0, 1, NAN, 7);
    scheduler_add(scheduler, 4, 0, 0, 99, 1);
    expect_order(scheduler, "32");
    g_assert_cmpfloat(scheduler_waiting_seconds(scheduler), ==, 62);
    expect_order(scheduler, "101");
    g_assert_cmpuint(scheduler_take(scheduler, 1, (guint[MOST_IN_BATCH]){0}), ==, 0);
}

static void test_first_repetitions_place_the_rest(void)
{
    g_autoptr(Scheduler) scheduler = scheduler_new(3);
    for (guint task = 0; task < 3; task++)
        scheduler_add(scheduler, task, 0, 3, NAN, 1);
    g_assert_true(isnan(scheduler_waiting_seconds(scheduler)));
    expect_order(scheduler, "012");
    scheduler_learn(scheduler, 0, 1);
    scheduler_learn(scheduler, 1, 5);
    g_assert_cmpfloat(scheduler_waiting_seconds(scheduler), ==, 2 * 1 + 2 * 5 + 2 * 3);
    expect_order(scheduler, "210210");
}

static void test_batches(void)
{
    g_autoptr(Scheduler) scheduler = scheduler_new(2);
    scheduler_add(scheduler, 0, 0, 1000, BATCH_S / 9, 1);
    scheduler_add(scheduler, 1, 0, 1, 10 * BATCH_S, 1);
    guint taken[MOST_IN_BATCH];
    expect_order(scheduler, "1");
    g_assert_cmpuint(scheduler_take(scheduler, 2, taken), ==, 4);
    g_assert_cmpuint(scheduler_take(scheduler, 1000, taken), ==, 1);
    scheduler_take_back(scheduler, 0, false);
    g_assert_cmpuint(scheduler_drop(scheduler, 0), ==, 996);
    g_assert_cmpuint(scheduler_take(scheduler, 2, taken), ==, 0);
}

static void test_every_job_once(void)
{
    enum {
        TASKS = 200
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_autoptr(Scheduler) scheduler = scheduler_new(TASKS);
    int left[TASKS];
    for (guint i = 0; i < TASKS; i++) {
        left[i] = g_rand_int_range(random, 0, 5);
        scheduler_add(scheduler, i, 0, (guint)left[i],
                      g_rand_boolean(random) ? NAN : g_rand_double(random) * BATCH_S / 4, i % 7);
    }
    guint taken[MOST_IN_BATCH];
    for (guint count; (count = scheduler_take(scheduler, 3, taken)) > 0;) {
        if (count > 1)
            scheduler_take_back(scheduler, taken[--count], g_rand_boolean(random));
        while (count > 0)
            left[taken[--count]]--;
        scheduler_learn(scheduler, (guint)g_rand_int_range(random, 0, TASKS),
                        g_rand_double(random) * BATCH_S / 4);
    }
    for (guint i = 0; i < TASKS; i++)
        g_assert_cmpint(left[i], ==, 0);
}

static void add_jobs(Workload *workload, guint count, double seconds)
{
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(workload->tasks,
                        g_array_append_val(g_array_new(FALSE, FALSE, sizeof(double)), seconds));
}

static void test_simulated_order(void)
{
    g_autoptr(GPtrArray) tasks = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    Workload workload = {.tasks = tasks};
    add_jobs(&workload, 4, 100);
    add_jobs(&workload, 1, 400);
    g_assert_cmpfloat(simulate_wall_seconds(&workload, 1), ==, 800);
    g_assert_cmpfloat_with_epsilon(simulate_wall_seconds(&workload, 2), 600, 0.1);
    g_assert_cmpfloat_with_epsilon(simulate_wall_seconds(&workload, 4096), 400, 0.1);
    workload.knows_times = true;
    g_assert_cmpfloat_with_epsilon(simulate_wall_seconds(&workload, 2), 400, 0.1);
}

static void test_simulated_bottleneck(void)
{
    g_autoptr(GPtrArray) tasks = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    Workload workload = {.tasks = tasks, .dispatch_s = 0.01};
    add_jobs(&workload, 10000, 1);
    g_assert_cmpfloat_with_epsilon(simulate_wall_seconds(&workload, 10), 1010, 10);
    g_assert_cmpfloat_with_epsilon(simulate_wall_seconds(&workload, 1000), 101, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scheduler/longest-first", test_longest_first);
    g_test_add_func("/scheduler/first-repetitions", test_first_repetitions_place_the_rest);
    g_test_add_func("/scheduler/batches", test_batches);
    g_test_add_func("/scheduler/every-job-once", test_every_job_once);
    g_test_add_func("/simulation/order", test_simulated_order);
    g_test_add_func("/simulation/bottleneck", test_simulated_bottleneck);
    return g_test_run();
}
