/* Which core each of a host's ranks should take. */
#ifndef WORKER_CORE_CHOICE_H
#define WORKER_CORE_CHOICE_H

#include <glib.h>
#include <hwloc.h>
#include <stdbool.h>

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(hwloc_bitmap_t, hwloc_bitmap_free, NULL)
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(hwloc_topology_t, hwloc_topology_destroy, NULL)

typedef struct {
    hwloc_bitmap_t allowed; /* the processors that the rank may use */
    hwloc_obj_t core;       /* the choice; NULL when the topology has none of them */
} CoreClaim;

/* No core is shared while an allowed one is free, fast cores go before slow ones, and the rest is
 * spread evenly over packages, NUMA nodes and caches. Among equals, the core with the processor
 * `favourite` wins, if that is not -1, and then the first. */
void choose_cores(hwloc_topology_t topology, CoreClaim *claims, guint count, int favourite);

/* A word "NAME@NODE" for each core that the rank may use: its own, and then the others, fast ones
 * first. A core is named by its first processor. "" when the rank has no core. */
char *describe_cores(hwloc_topology_t topology, const CoreClaim *claim);

/* Stores the allowed processors of the cores in a list of names such as "0,1,6", and their NUMA
 * nodes. */
void locate_cores(hwloc_topology_t topology, hwloc_const_bitmap_t allowed, const char *names,
                  hwloc_bitmap_t processors, hwloc_bitmap_t nodes);

/* Higher for a faster kind of core; the same for all where they are alike. */
int core_speed(hwloc_topology_t topology, hwloc_obj_t core);

/* The NUMA node closest to a core. */
hwloc_obj_t node_of_core(hwloc_obj_t core);

#endif
