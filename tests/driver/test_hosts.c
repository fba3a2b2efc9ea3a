/* Telling bad hosts from bad jobs. */
#include "dispatch/hosts.h"

static const StudySolver solvers[] = {{.index = 0}, {.index = 1}};
static const Task tasks[] = {{.solver = &solvers[0]}, {.solver = &solvers[1], .first_job = 1000}};

static Job job_of(guint solver, guint number)
{
    return (Job){&tasks[solver], number};
}

static Hosts *hosts_of(guint count)
{
    Hosts *hosts = hosts_new(count, G_N_ELEMENTS(solvers));
    for (guint host = 0; host < count; host++)
        hosts_add_rank(hosts, host, 1);
    return hosts;
}

static Job retry_on(Hosts *hosts, guint host)
{
    Job job = hosts_next_retry(hosts, host);
    g_assert_nonnull(job.task);
    hosts_begin_retry(hosts, job);
    return job;
}

/* The job fails on host 0 and succeeds on host 1. Returns whether host 0 should be retired. */
static bool fail_then_succeed(Hosts *hosts, Job job)
{
    g_assert_false(hosts_note_failure(hosts, 0, job, "no library"));
    g_assert_null(hosts_next_retry(hosts, 0).task);
    g_autoptr(GArray) faults = hosts_note_success(hosts, 1, retry_on(hosts, 1));
    g_assert_cmpuint(faults->len, ==, 1);
    g_assert_cmpstr(g_array_index(faults, HostFault, 0).message, ==, "no library");
    return g_array_index(faults, HostFault, 0).is_one_too_many;
}

static void test_one_host(void)
{
    g_autoptr(Hosts) hosts = hosts_of(1);
    g_assert_true(hosts_note_failure(hosts, 0, job_of(0, 0), ""));
    g_assert_false(hosts_retire(hosts, 0));
}

static void test_other_solvers_hide_nothing(void)
{
    g_autoptr(Hosts) hosts = hosts_of(2);
    for (guint i = 1; i <= FAULTS_TO_RETIRE; i++) {
        g_assert_null(hosts_note_success(hosts, 0, job_of(1, i)));
        g_assert_cmpint(fail_then_succeed(hosts, job_of(0, i)), ==, i == FAULTS_TO_RETIRE);
    }
    g_assert_true(hosts_retire(hosts, 0));
    g_assert_false(hosts_may_begin_jobs(hosts, 0));
    g_assert_false(hosts_retire(hosts, 1));
}

static void test_unreliable_program_retires_nobody(void)
{
    g_autoptr(Hosts) hosts = hosts_of(2);
    for (guint i = 0; i < 10 * FAULTS_TO_RETIRE; i++) {
        g_assert_false(fail_then_succeed(hosts, job_of(0, i)));
        g_assert_null(hosts_note_success(hosts, 0, job_of(0, 500 + i)));
    }
}

static void test_bad_hosts_settle_nothing(void)
{
    g_autoptr(Hosts) hosts = hosts_of(4);
    g_assert_false(hosts_note_failure(hosts, 0, job_of(0, 0), ""));
    g_assert_false(hosts_note_failure(hosts, 1, retry_on(hosts, 1), ""));
    g_assert_false(hosts_note_failure(hosts, 2, job_of(0, 1), ""));
    for (guint host = 0; host < 3; host++)
        g_assert_null(hosts_next_retry(hosts, host).task);
    g_assert_cmpuint(retry_on(hosts, 3).repetition, ==, 0);
}

static void test_failure_on_a_good_host_stands(void)
{
    g_autoptr(Hosts) hosts = hosts_of(4);
    g_assert_null(hosts_note_success(hosts, 1, job_of(0, 1)));
    g_assert_false(hosts_note_failure(hosts, 0, job_of(0, 0), ""));
    g_assert_true(hosts_note_failure(hosts, 1, retry_on(hosts, 1), ""));
    g_assert_false(hosts_have_retries(hosts));
}

static void test_tries_are_bounded(void)
{
    g_autoptr(Hosts) hosts = hosts_of(100);
    guint tries = 1;
    while (!hosts_note_failure(hosts, tries - 1, job_of(0, 0), ""))
        retry_on(hosts, tries++);
    g_assert_cmpuint(tries, ==, MOST_TRIES);
}

static void test_last_host_takes_its_own_failures(void)
{
    g_autoptr(Hosts) hosts = hosts_of(2);
    g_assert_false(hosts_note_failure(hosts, 0, job_of(0, 0), ""));
    g_assert_null(hosts_next_retry(hosts, 0).task);
    g_assert_true(hosts_retire(hosts, 1));
    g_assert_true(hosts_note_failure(hosts, 0, retry_on(hosts, 0), ""));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hosts/one", test_one_host);
    g_test_add_func("/hosts/other-solvers", test_other_solvers_hide_nothing);
    g_test_add_func("/hosts/unreliable-program", test_unreliable_program_retires_nobody);
    g_test_add_func("/hosts/several-bad", test_bad_hosts_settle_nothing);
    g_test_add_func("/hosts/bad-job", test_failure_on_a_good_host_stands);
    g_test_add_func("/hosts/bounded", test_tries_are_bounded);
    g_test_add_func("/hosts/last", test_last_host_takes_its_own_failures);
    return g_test_run();
}
