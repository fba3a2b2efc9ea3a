/* The choice of cores, on machines that hwloc makes up. */
#include "worker/core_choice.h"

static hwloc_bitmap_t set_of(const char *list)
{
    hwloc_bitmap_t set = hwloc_bitmap_alloc();
    g_assert_cmpint(hwloc_bitmap_list_sscanf(set, list), ==, 0);
    return set;
}

static hwloc_topology_t machine(const char *description)
{
    hwloc_topology_t topology = NULL;
    g_assert_cmpint(hwloc_topology_init(&topology), ==, 0);
    g_assert_cmpint(hwloc_topology_set_synthetic(topology, description), ==, 0);
    g_assert_cmpint(hwloc_topology_load(topology), ==, 0);
    return topology;
}

/* Both texts have a word for each rank: the processors allowed, and "processors@node" chosen. */
static void expect_choice(hwloc_topology_t topology, int favourite, const char *allowed,
                          const char *expected)
{
    g_auto(GStrv) lists = g_strsplit(allowed, " ", -1);
    guint count = g_strv_length(lists);
    g_autofree CoreClaim *claims = g_new0(CoreClaim, count);
    for (guint i = 0; i < count; i++)
        claims[i].allowed = set_of(lists[i]);
    choose_cores(topology, claims, count, favourite);
    g_autoptr(GString) chosen = g_string_new(NULL);
    for (guint i = 0; i < count; i++) {
        hwloc_bitmap_free(claims[i].allowed);
        if (!claims[i].core) {
            g_string_append(chosen, " none");
            continue;
        }
        g_autofree char *list = NULL;
        hwloc_bitmap_list_asprintf(&list, claims[i].core->cpuset);
        g_string_append_printf(chosen, " %s@%u", list, node_of_core(claims[i].core)->os_index);
    }
    g_assert_cmpstr(chosen->str + 1, ==, expected);
}

static void test_sockets_and_nodes(void)
{
    g_auto(hwloc_topology_t) topology = machine("pack:2 numa:2 core:2 pu:1");
    expect_choice(topology, -1, "0-7 0-7", "0@0 4@2");
    expect_choice(topology, -1, "0-7 0-7 0-7 0-7 0-7", "0@0 4@2 2@1 6@3 1@0");
}

static void test_caches(void)
{
    g_auto(hwloc_topology_t) topology = machine("pack:1 l3:2 core:4 pu:1");
    expect_choice(topology, -1, "0-7 0-7", "0@0 4@0");
}

static void test_hyperthreads(void)
{
    g_auto(hwloc_topology_t) topology =
        machine("pack:2 [numa] core:2 pu:2(indexes=0,4,1,5,2,6,3,7)");
    expect_choice(topology, -1, "0-7 0-7 0-7 0-7", "0,4@0 2,6@1 1,5@0 3,7@1");
}

static void test_more_ranks_than_cores(void)
{
    g_auto(hwloc_topology_t) topology = machine("pack:1 core:2 pu:2");
    expect_choice(topology, -1, "0-3 0-3 0-3 0-3", "0-1@0 2-3@0 0-1@0 2-3@0");
}

static void test_stays_inside_what_is_allowed(void)
{
    g_auto(hwloc_topology_t) topology = machine("pack:2 [numa] core:4 pu:1");
    expect_choice(topology, -1, "5-6 5-6 5-6", "5@1 6@1 5@1");
    expect_choice(topology, -1, "0-3 4-7 0-3 4-7", "0@0 4@1 1@0 5@1");
    expect_choice(topology, -1, "0-1 0", "1@0 0@0");
    expect_choice(topology, -1, "40 3", "none 3@0");
    expect_choice(topology, 6, "0-7", "6@1");
    expect_choice(topology, 6, "0-3", "0@0");
}

static void test_unequal_packages(void)
{
    g_auto(hwloc_topology_t) topology = machine("pack:2 [numa] core:3 pu:2");
    g_auto(hwloc_bitmap_t) online = set_of("0,6-10");
    g_assert_cmpint(hwloc_topology_restrict(topology, online, 0), ==, 0);
    expect_choice(topology, -1, "0-11 0-11 0-11 0-11", "0@0 6-7@1 8-9@1 10@1");
}

static void test_fast_cores_first(void)
{
    g_auto(hwloc_topology_t) topology = machine("pack:1 core:4 pu:1");
    g_auto(hwloc_bitmap_t) slow = set_of("0-1");
    g_auto(hwloc_bitmap_t) fast = set_of("2-3");
    g_assert_cmpint(hwloc_cpukinds_register(topology, slow, 0, 0, NULL, 0), ==, 0);
    g_assert_cmpint(hwloc_cpukinds_register(topology, fast, 1, 0, NULL, 0), ==, 0);
    expect_choice(topology, -1, "0-3 0-3 0-3", "2@0 3@0 0@0");
    expect_choice(topology, 0, "0-3", "2@0");
}

static void test_no_cores_known(void)
{
    g_auto(hwloc_topology_t) topology = machine("pu:2");
    expect_choice(topology, -1, "0-1 0-1", "0@0 1@0");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cores/sockets-and-nodes", test_sockets_and_nodes);
    g_test_add_func("/cores/caches", test_caches);
    g_test_add_func("/cores/hyperthreads", test_hyperthreads);
    g_test_add_func("/cores/more-ranks-than-cores", test_more_ranks_than_cores);
    g_test_add_func("/cores/allowed", test_stays_inside_what_is_allowed);
    g_test_add_func("/cores/unequal-packages", test_unequal_packages);
    g_test_add_func("/cores/fast-first", test_fast_cores_first);
    g_test_add_func("/cores/no-cores-known", test_no_cores_known);
    return g_test_run();
}
