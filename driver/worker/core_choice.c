#include "worker/core_choice.h"

enum {
    CORE,
    PACKAGE,
    NODE,
    CACHE,
    LEVELS,
};

typedef struct {
    hwloc_obj_t places[LEVELS]; /* NULL for a level that the machine lacks */
    int speed;
} Candidate;

typedef struct {
    GArray *candidates;
    GHashTable *loads; /* a place -> how many ranks are in it */
    int favourite;
} Choosing;

int core_speed(hwloc_topology_t topology, hwloc_obj_t core)
{
    int kind = hwloc_cpukinds_get_by_cpuset(topology, core->cpuset, 0);
    int efficiency = -1;
    if (kind >= 0)
        hwloc_cpukinds_get_info(topology, (unsigned)kind, NULL, &efficiency, NULL, NULL, 0);
    return efficiency;
}

hwloc_obj_t node_of_core(hwloc_obj_t core)
{
    hwloc_obj_t place = core;
    while (place && place->memory_arity == 0)
        place = place->parent;
    while (place && place->type != HWLOC_OBJ_NUMANODE)
        place = place->memory_first_child;
    return place;
}

static GArray *list_candidates(hwloc_topology_t topology)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    int depth = hwloc_get_type_or_below_depth(topology, HWLOC_OBJ_CORE);
    for (hwloc_obj_t core = NULL; (core = hwloc_get_next_obj_by_depth(topology, depth, core));) {
        Candidate candidate = {
            .places = {[CORE] = core,
                       [PACKAGE] =
                           hwloc_get_ancestor_obj_by_type(topology, HWLOC_OBJ_PACKAGE, core),
                       [NODE] = node_of_core(core),
                       [CACHE] = hwloc_get_ancestor_obj_by_type(topology, HWLOC_OBJ_L3CACHE, core)},
            .speed = core_speed(topology, core),
        };
        g_array_append_val(candidates, candidate);
    }
    return candidates;
}

static int load_of(const Choosing *choosing, const Candidate *candidate, int level)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(choosing->loads, candidate->places[level]));
}

static bool is_better(const Choosing *choosing, const Candidate *one, const Candidate *other)
{
    for (int level = CORE; level < LEVELS; level++) {
        int difference = load_of(choosing, one, level) - load_of(choosing, other, level);
        if (difference != 0)
            return difference < 0;
        if (level == CORE && one->speed != other->speed)
            return one->speed > other->speed;
    }
    return choosing->favourite >= 0 &&
           hwloc_bitmap_isset(one->places[CORE]->cpuset, (unsigned)choosing->favourite);
}

static hwloc_obj_t take_best_core(Choosing *choosing, hwloc_const_bitmap_t allowed)
{
    const Candidate *best = NULL;
    for (guint i = 0; i < choosing->candidates->len; i++) {
        const Candidate *candidate = &g_array_index(choosing->candidates, Candidate, i);
        if (hwloc_bitmap_intersects(candidate->places[CORE]->cpuset, allowed) &&
            (!best || is_better(choosing, candidate, best)))
            best = candidate;
    }
    for (int level = CORE; best && level < LEVELS; level++)
        if (best->places[level])
            g_hash_table_insert(choosing->loads, best->places[level],
                                GINT_TO_POINTER(load_of(choosing, best, level) + 1));
    return best ? best->places[CORE] : NULL;
}

static int by_freedom(const void *a, const void *b)
{
    return hwloc_bitmap_weight((*(CoreClaim *const *)a)->allowed) -
           hwloc_bitmap_weight((*(CoreClaim *const *)b)->allowed);
}

void choose_cores(hwloc_topology_t topology, CoreClaim *claims, guint count, int favourite)
{
    g_autoptr(GArray) candidates = list_candidates(topology);
    g_autoptr(GHashTable) loads = g_hash_table_new(NULL, NULL);
    Choosing choosing = {candidates, loads, favourite};

    /* Ranks with the fewest choices go first. The sort is stable, so all ranks agree. */
    g_autoptr(GPtrArray) order = g_ptr_array_new();
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(order, &claims[i]);
    g_ptr_array_sort(order, by_freedom);
    for (guint i = 0; i < count; i++) {
        CoreClaim *claim = order->pdata[i];
        claim->core = take_best_core(&choosing, claim->allowed);
    }
}

static int fastest_first(const void *a, const void *b)
{
    return ((const Candidate *)b)->speed - ((const Candidate *)a)->speed;
}

static void describe_core(GString *text, hwloc_obj_t core)
{
    hwloc_obj_t node = node_of_core(core);
    g_string_append_printf(text, "%s%d@%u", text->len ? " " : "", hwloc_bitmap_first(core->cpuset),
                           node ? node->os_index : 0);
}

char *describe_cores(hwloc_topology_t topology, const CoreClaim *claim)
{
    if (!claim->core)
        return g_strdup("");
    GString *text = g_string_new(NULL);
    describe_core(text, claim->core);
    g_autoptr(GArray) candidates = list_candidates(topology);
    g_array_sort(candidates, fastest_first);
    for (guint i = 0; i < candidates->len; i++) {
        hwloc_obj_t core = g_array_index(candidates, Candidate, i).places[CORE];
        if (core != claim->core && hwloc_bitmap_intersects(core->cpuset, claim->allowed))
            describe_core(text, core);
    }
    return g_string_free(text, FALSE);
}

void locate_cores(hwloc_topology_t topology, hwloc_const_bitmap_t allowed, const char *names,
                  hwloc_bitmap_t processors, hwloc_bitmap_t nodes)
{
    g_auto(hwloc_bitmap_t) named = hwloc_bitmap_alloc();
    hwloc_bitmap_list_sscanf(named, names);
    int depth = hwloc_get_type_or_below_depth(topology, HWLOC_OBJ_CORE);
    for (hwloc_obj_t core = NULL; (core = hwloc_get_next_obj_by_depth(topology, depth, core));) {
        if (!hwloc_bitmap_intersects(core->cpuset, named))
            continue;
        hwloc_bitmap_or(processors, processors, core->cpuset);
        if (node_of_core(core))
            hwloc_bitmap_or(nodes, nodes, node_of_core(core)->nodeset);
    }
    hwloc_bitmap_and(processors, processors, allowed);
}
