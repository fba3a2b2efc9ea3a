/* Jobs with several cores, on machines that hwloc makes up. */
#include "dispatch/seats.h"
#include "worker/core_choice.h"

enum {
    MOST_RANKS = 16
};

typedef struct {
    hwloc_topology_t topology;
    hwloc_bitmap_t allowed;
    Seats *seats;
} Machine;

static void machine_clear(Machine *machine)
{
    hwloc_topology_destroy(machine->topology);
    hwloc_bitmap_free(machine->allowed);
    seats_free(machine->seats);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Machine, machine_clear)

/* Each of the hosts has that many ranks, which may use the listed processors. */
static Machine machine_of(const char *description, const char *allowed, guint ranks, guint hosts)
{
    Machine machine = {NULL, hwloc_bitmap_alloc(), seats_new(ranks * hosts)};
    g_assert_cmpint(hwloc_topology_init(&machine.topology), ==, 0);
    g_assert_cmpint(hwloc_topology_set_synthetic(machine.topology, description), ==, 0);
    g_assert_cmpint(hwloc_topology_load(machine.topology), ==, 0);
    g_assert_cmpint(hwloc_bitmap_list_sscanf(machine.allowed, allowed), ==, 0);
    CoreClaim claims[MOST_RANKS];
    for (guint rank = 0; rank < ranks; rank++)
        claims[rank] = (CoreClaim){.allowed = machine.allowed};
    choose_cores(machine.topology, claims, ranks, -1);
    for (guint rank = 0; rank < ranks * hosts; rank++) {
        g_autofree char *cores = describe_cores(machine.topology, &claims[rank % ranks]);
        seats_add(machine.seats, rank, rank / ranks, cores);
    }
    return machine;
}

/* `expected` is "PROCESSORS@NODES" where the rank moves, "stays" or "waits". */
static void expect_take(const Machine *machine, guint rank, guint count, const char *expected)
{
    if (!seats_take(machine->seats, rank, count)) {
        g_assert_cmpstr("waits", ==, expected);
        return;
    }
    const char *move = seats_move(machine->seats, rank);
    g_auto(hwloc_bitmap_t) processors = hwloc_bitmap_alloc();
    g_auto(hwloc_bitmap_t) nodes = hwloc_bitmap_alloc();
    locate_cores(machine->topology, machine->allowed, move, processors, nodes);
    g_autofree char *processor_list = NULL;
    g_autofree char *node_list = NULL;
    hwloc_bitmap_list_asprintf(&processor_list, processors);
    hwloc_bitmap_list_asprintf(&node_list, nodes);
    g_autofree char *place = g_strjoin("@", processor_list, node_list, NULL);
    g_assert_cmpstr(*move ? place : "stays", ==, expected);
}

static void test_hyperthreads_are_no_cores(void)
{
    g_auto(Machine) machine =
        machine_of("pack:2 [numa] core:2 pu:2(indexes=0,4,1,5,2,6,3,7)", "0-7", 1, 1);
    g_assert_cmpuint(seats_capacity(machine.seats, 0), ==, 4);
    expect_take(&machine, 0, 2, "0-1,4-5@0");
    seats_release(machine.seats, 0);
    expect_take(&machine, 0, 1, "0,4@0");
    seats_release(machine.seats, 0);
    expect_take(&machine, 0, 1, "stays");
}

/* The ranks' own cores are 0, 2, 1 and 3. */
static void test_waits_for_one_node(void)
{
    g_auto(Machine) machine = machine_of("pack:2 [numa] core:2 pu:1", "0-3", 4, 1);
    expect_take(&machine, 2, 1, "stays");
    expect_take(&machine, 3, 1, "stays");
    expect_take(&machine, 0, 2, "waits");
    seats_release(machine.seats, 3);
    expect_take(&machine, 0, 2, "2-3@1");
    expect_take(&machine, 1, 1, "waits");
    expect_take(&machine, 3, 1, "waits");
    seats_release(machine.seats, 0);
    expect_take(&machine, 1, 1, "stays");
}

static void test_spans_the_fewest_nodes(void)
{
    g_auto(Machine) machine = machine_of("pack:3 [numa] core:2 pu:1", "0-5", 2, 1);
    expect_take(&machine, 1, 1, "stays");
    expect_take(&machine, 0, 4, "0-1,4-5@0,2");
    seats_release(machine.seats, 0);
    expect_take(&machine, 0, 6, "waits");
}

static void test_spare_cores_first(void)
{
    g_auto(Machine) machine = machine_of("pack:1 core:4 pu:1", "0-3", 2, 1);
    expect_take(&machine, 0, 3, "0,2-3@0");
    expect_take(&machine, 1, 1, "stays");
}

static void test_stays_inside_what_is_allowed(void)
{
    g_auto(Machine) machine = machine_of("pack:2 [numa] core:2 pu:2", "2,4-6", 1, 1);
    g_assert_cmpuint(seats_capacity(machine.seats, 0), ==, 3);
    expect_take(&machine, 0, 2, "4-6@1");
}

static void test_hosts_are_apart(void)
{
    g_auto(Machine) machine = machine_of("pack:1 core:2 pu:1", "0-1", 2, 2);
    expect_take(&machine, 0, 2, "0-1@0");
    expect_take(&machine, 1, 2, "waits");
    expect_take(&machine, 2, 2, "0-1@0");
}

static void test_more_ranks_than_cores(void)
{
    g_auto(Machine) machine = machine_of("pack:1 core:2 pu:1", "0-1", 3, 1);
    expect_take(&machine, 0, 1, "stays");
    expect_take(&machine, 2, 1, "stays");
    seats_release(machine.seats, 0);
    expect_take(&machine, 1, 2, "waits");
}

static void test_free_leader(void)
{
    g_auto(Machine) machine = machine_of("pack:1 core:3 pu:1", "0-2", 3, 1);
    seats_reserve(machine.seats, 0);
    g_assert_cmpuint(seats_capacity(machine.seats, 1), ==, 2);
    expect_take(&machine, 1, 2, "1-2@0");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/seats/hyperthreads", test_hyperthreads_are_no_cores);
    g_test_add_func("/seats/one-node", test_waits_for_one_node);
    g_test_add_func("/seats/several-nodes", test_spans_the_fewest_nodes);
    g_test_add_func("/seats/spare-first", test_spare_cores_first);
    g_test_add_func("/seats/allowed", test_stays_inside_what_is_allowed);
    g_test_add_func("/seats/hosts", test_hosts_are_apart);
    g_test_add_func("/seats/more-ranks-than-cores", test_more_ranks_than_cores);
    g_test_add_func("/seats/free-leader", test_free_leader);
    return g_test_run();
}
