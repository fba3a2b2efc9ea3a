/* A second NUMA node, as the kernel's files would show it. */
#include "worker/job_folder.h"
#include "worker/spill.h"

static void put_file(const char *root, const char *name, const char *text)
{
    g_autofree char *path = g_build_filename(root, name, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0777), ==, 0);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void test_spill(void)
{
    static const char counters[] = "sys/devices/system/node/node1/numastat";
    g_autofree char *root = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GArray) processes = g_array_new(FALSE, FALSE, sizeof(Process));
    g_array_append_vals(processes, &(Process){.thread = 7}, 1);
    SpillWatch watch = {.root = root, .node = 1};
    put_file(root, counters, "numa_hit 9\nnuma_foreign 5\n");
    spill_watch_reset(&watch);

    /* Another job's pages were turned away. Of ours, only a library lies elsewhere. */
    put_file(root, counters, "numa_hit 9\nnuma_foreign 6\n");
    put_file(root, "proc/7/numa_maps",
             "7f00 prefer:1 file=/lib/a.so anon=1 N0=90000 kernelpagesize_kB=4\n"
             "7f80 prefer:1 anon=90000 N1=90000 kernelpagesize_kB=4\n");
    g_assert_false(has_spilled(&watch, processes));

    put_file(root, counters, "numa_hit 9\nnuma_foreign 9006\n");
    put_file(root, "proc/7/numa_maps",
             "7f80 prefer:1 anon=99000 N1=90000 N10=9000 kernelpagesize_kB=4\n");
    g_assert_true(has_spilled(&watch, processes));
    remove_job_folder(root);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/placement/spill", test_spill);
    return g_test_run();
}
