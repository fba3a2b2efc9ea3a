/* A host's governor and turbo are recorded where the kernel shows them. */
#include "worker/job_folder.h"
#include "worker/machine.h"

static void put(const char *root, const char *name, const char *text)
{
    g_autofree char *path = g_build_filename(root, "sys/devices/system/cpu", name, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0777), ==, 0);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void expect_after_memory(const char *root, const char *expected)
{
    g_autofree char *facts = describe_machine(root);
    g_assert_true(g_str_has_prefix(facts, "kernel=Linux "));
    g_assert_cmpstr(strchrnul(strstr(facts, "memory_mb="), '\t'), ==, expected);
}

static void test_frequency(void)
{
    g_autofree char *root = g_dir_make_tmp(NULL, NULL);
    expect_after_memory(root, "");
    put(root, "cpu0/cpufreq/scaling_governor", "performance\n");
    put(root, "cpu1/cpufreq/scaling_governor", "performance\n");
    put(root, "cpufreq/boost", "1\n");
    expect_after_memory(root, "\tgovernor=performance\tturbo=on");
    put(root, "cpu2/cpufreq/scaling_governor", "powersave\n");
    put(root, "intel_pstate/no_turbo", "1\n");
    expect_after_memory(root, "\tgovernor=performance and powersave\tturbo=off");
    remove_job_folder(root);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/machine/frequency", test_frequency);
    return g_test_run();
}
