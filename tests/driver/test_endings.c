/* Every way in which a job can end gets its own status, and its own measurements. */
#include "support/quantity.h"
#include "worker/ending.h"
#include "worker/spawner.h"

#include <glib/gstdio.h>
#include <math.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/timerfd.h>

enum {
    SPIKE_MIB = 96
};

static const Limits no_limits = {INFINITY, INFINITY, INFINITY};
static Spawner *spawner;

static void *touch_mebibytes(size_t count)
{
    void *block = mmap(NULL, count << 20U, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
    g_assert_true(block != MAP_FAILED);
    return block;
}

static void die_of(int signal_number)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void misbehave(Exchange *exchange)
{
    const char *how = exchange_get(exchange, SLOT_REQUEST)->str;
    const Outcome *answer = outcome_new(STATUS_SHIELD, "%s", "");
    exchange_set_stage(exchange, "search");
    if (g_str_equal(how, "hang in the check")) {
        exchange_put_outcome(exchange, SLOT_DRAFT, answer);
        exchange_set_stage(exchange, "verify");
    }
    if (g_str_equal(how, "spike"))
        munmap(touch_mebibytes(SPIKE_MIB), (size_t)SPIKE_MIB << 20U);
    if (g_str_equal(how, "hoard"))
        touch_mebibytes(SPIKE_MIB);
    while (g_str_has_prefix(how, "hang") || g_str_equal(how, "hoard"))
        pause();
    while (g_str_equal(how, "spin") && clock() < CLOCKS_PER_SEC / 10)
        continue;
    if (g_str_equal(how, "ask too much"))
        g_free(g_malloc(G_MAXSIZE / 4));
    if (g_str_equal(how, "exit"))
        _exit(1);
    if (g_ascii_isdigit(how[0]))
        die_of((int)g_ascii_strtoll(how, NULL, 10));
    exchange_put_outcome(exchange, SLOT_ANSWER, answer);
}

static Outcome *run_job(const char *how, Limits limits, Ending *ending)
{
    g_autoptr(GString) request = g_string_new(how);
    g_assert_true(spawner_start(spawner, ORDER_SOLVE, request, limits, NULL));
    g_assert_true(spawner_finish(spawner, ending, NULL));
    return outcome_of_ending(ending, limits, spawner_exchange(spawner), false);
}

static Ending expect_end(const char *how, Limits limits, const char *status, const char *message)
{
    Ending ending;
    g_autoptr(Outcome) outcome = run_job(how, limits, &ending);
    g_assert_cmpstr(row_get(outcome->row, "status"), ==, status);
    g_assert_cmpstr(row_get(outcome->row, "message"), ==, message);
    g_assert_cmpstr(row_get(outcome->row, "stage"), ==,
                    g_str_equal(status, "shield") ? "done" : "search");
    return ending;
}

static void test_timeout(void)
{
    Limits limits = {0.3, INFINITY, INFINITY};
    Ending ending = expect_end("hang", limits, "timeout", "over the time limit of 0.3 s");
    g_assert_cmpfloat(ending.wall_s, >=, 0.3);
}

static void test_cpu_limit(void)
{
    Limits limits = {INFINITY, INFINITY, 0.05};
    Ending ending = expect_end("spin", limits, "timeout", "over the CPU time limit of 0.05 s");
    g_assert_cmpfloat(ending.cpu_s, >=, 0.05);
}

static void test_limit_after_the_solve(void)
{
    g_autoptr(Outcome) outcome =
        run_job("hang in the check", (Limits){0.3, INFINITY, INFINITY}, &(Ending){0});
    g_assert_cmpint(row_status(outcome->row), ==, STATUS_SHIELD);
    g_assert_cmpstr(row_get(outcome->row, "stage"), ==, "verify");
    g_assert_cmpstr(row_get(outcome->row, "verified"), ==, "");
    g_assert_true(was_cut_short(outcome->row));
}

static void test_memory_limit(void)
{
    Limits limits = {60, expect_end("answer", no_limits, "shield", "").peak_bytes, INFINITY};
    limits.bytes = (ceil(limits.bytes / MEBIBYTE) + 32) * MEBIBYTE;
    g_autofree char *message =
        g_strdup_printf("over the memory limit of %g MiB", limits.bytes / MEBIBYTE);
    g_assert_cmpfloat(expect_end("hoard", limits, "memout", message).peak_bytes, >, limits.bytes);
    expect_end("spike", limits, "memout", message);
    expect_end("answer", limits, "shield", "");
}

static void test_failed_allocation(void)
{
#ifdef __SANITIZE_ADDRESS__
    g_test_skip("AddressSanitizer ends the process instead of failing an allocation");
#else
    expect_end("ask too much", no_limits, "memout", "the solver could get no more memory");
#endif
}

static void test_crashes(void)
{
    Limits limits = {60, 1e10, INFINITY};
    expect_end("11", limits, "crashed", "killed by signal 11 (SIGSEGV, Segmentation fault)");
    expect_end("9", limits, "crashed", "killed by signal 9 (SIGKILL, Killed)");
    expect_end("exit", limits, "crashed", "exited with status 1 and no answer");
}

static void test_measurements_are_the_jobs_alone(void)
{
    Ending first = expect_end("answer", no_limits, "shield", "");
    Ending large = expect_end("spike", no_limits, "shield", "");
    Ending busy = expect_end("spin", no_limits, "shield", "");
    void *held_by_the_rank = touch_mebibytes(SPIKE_MIB);
    Ending last = expect_end("answer", no_limits, "shield", "");
    munmap(held_by_the_rank, (size_t)SPIKE_MIB << 20U);
    g_assert_cmpfloat(large.peak_bytes, >, SPIKE_MIB * MEBIBYTE);
    g_assert_cmpfloat(last.peak_bytes, <, first.peak_bytes + 8 * MEBIBYTE);
    g_assert_cmpfloat(busy.cpu_s, >=, 0.099);
    g_assert_cmpfloat(last.cpu_s, <, busy.cpu_s);
}

/* The rest watch a child of the test's own, and so end every other child. */
typedef struct {
    Watch watch;
    int cancel[2];
    char *vmstat;
} Bench;

static void set_up(Bench *bench, const void *data G_GNUC_UNUSED)
{
    g_clear_pointer(&spawner, spawner_free);
    g_assert_cmpint(pipe(bench->cancel), ==, 0);
    close(g_file_open_tmp(NULL, &bench->vmstat, NULL));
    g_assert_true(g_file_set_contents(bench->vmstat, "a 1\noom_kill 7\n", -1, NULL));
    bench->watch = (Watch){.limits = no_limits,
                           .is_timed = true,
                           .signals = watch_begin(),
                           .cancellation = bench->cancel[0],
                           .vmstat = bench->vmstat,
                           .spill.node = -1};
}

static void tear_down(Bench *bench, const void *data G_GNUC_UNUSED)
{
    close(bench->watch.signals);
    close(bench->cancel[0]);
    close(bench->cancel[1]);
    g_unlink(bench->vmstat);
    g_free(bench->vmstat);
}

static void fall_to_oom_killer(void *data)
{
    g_file_set_contents(((Bench *)data)->vmstat, "a 1\noom_kill 8\n", -1, NULL);
    die_of(SIGKILL);
}

static void test_oom_killer(Bench *bench, const void *data G_GNUC_UNUSED)
{
    Ending ending = watch_child(&bench->watch, fall_to_oom_killer, bench);
    g_assert_cmpint(ending.kind, ==, ENDED_BY_OOM_KILLER);
    g_assert_cmpint(watch_child(&bench->watch, fall_to_oom_killer, bench).kind, ==,
                    ENDED_BY_SIGNAL);
}

/* Holds up the watcher, so that the answer is there by the time it looks at the clock. */
static void answer_late(void *data G_GNUC_UNUSED)
{
    kill(getppid(), SIGUSR2);
    g_usleep(60000);
    _exit(EXIT_SUCCESS);
}

static void dawdle(int signal_number G_GNUC_UNUSED)
{
    nanosleep(&(struct timespec){0, 150000000}, NULL);
}

static void test_late_answer(Bench *bench, const void *data G_GNUC_UNUSED)
{
    sigaction(SIGUSR2, &(struct sigaction){.sa_handler = dawdle}, NULL);
    bench->watch.limits.seconds = 0.05;
    g_assert_cmpint(watch_child(&bench->watch, answer_late, NULL).kind, ==, ENDED_OVER_TIME);
}

/* The timer stands for the rank, which learns of the stop a moment after the job has died of it. */
static void die_before_the_rank_knows(void *timer)
{
    timerfd_settime(*(int *)timer, 0, &(struct itimerspec){.it_value.tv_nsec = 50000000}, NULL);
    die_of(SIGTERM);
}

static void test_cut_off(Bench *bench, const void *data G_GNUC_UNUSED)
{
    bench->watch.cancellation = timerfd_create(CLOCK_MONOTONIC, 0);
    int timer = dup(bench->watch.cancellation);
    g_assert_cmpint(watch_child(&bench->watch, die_before_the_rank_knows, &timer).kind, ==,
                    ENDED_CANCELLED);
    close(timer);
    close(bench->watch.cancellation);
}

int main(int argc, char **argv)
{
    spawner = spawner_new(misbehave, NULL);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/endings/timeout", test_timeout);
    g_test_add_func("/endings/cpu-limit", test_cpu_limit);
    g_test_add_func("/endings/after-the-solve", test_limit_after_the_solve);
    g_test_add_func("/endings/memory-limit", test_memory_limit);
    g_test_add_func("/endings/failed-allocation", test_failed_allocation);
    g_test_add_func("/endings/crashes", test_crashes);
    g_test_add_func("/endings/measurements", test_measurements_are_the_jobs_alone);
    g_test_add("/endings/oom-killer", Bench, NULL, set_up, test_oom_killer, tear_down);
    g_test_add("/endings/late-answer", Bench, NULL, set_up, test_late_answer, tear_down);
    g_test_add("/endings/cut-off", Bench, NULL, set_up, test_cut_off, tear_down);
    int status = g_test_run();
    g_clear_pointer(&spawner, spawner_free);
    return status;
}
