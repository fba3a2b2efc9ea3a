#include "worker/placement.h"

#include "plan/plan.h"
#include "worker/core_choice.h"

#include <sched.h>

enum {
    MOST_PROCESSORS = 16384
};

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(hwloc_bitmap_t, hwloc_bitmap_free, NULL)
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(hwloc_topology_t, hwloc_topology_destroy, NULL)

static const char unbound_warning[] =
    "jobs cannot be bound to cores, so their times will vary more";

static char *as_list(hwloc_const_bitmap_t set)
{
    char *list = NULL;
    return hwloc_bitmap_list_asprintf(&list, set) >= 0 ? list : g_strdup("");
}

/* Asks the kernel itself, since hwloc makes up an answer for a topology that is not this system. */
char *allowed_processors(void)
{
    cpu_set_t mask[MOST_PROCESSORS / CPU_SETSIZE];
    g_auto(hwloc_bitmap_t) set = hwloc_bitmap_alloc();
    if (sched_getaffinity(0, sizeof mask, mask) == 0)
        for (unsigned cpu = 0; cpu < MOST_PROCESSORS; cpu++)
            if (CPU_ISSET_S(cpu, sizeof mask, mask))
                hwloc_bitmap_set(set, cpu);
    return as_list(set);
}

static char *bound_nodes(hwloc_topology_t topology)
{
    g_auto(hwloc_bitmap_t) nodes = hwloc_bitmap_alloc();
    hwloc_membind_policy_t policy = HWLOC_MEMBIND_DEFAULT;
    bool is_bound = topology && hwloc_topology_is_thissystem(topology) &&
                    hwloc_get_membind(topology, nodes, &policy,
                                      HWLOC_MEMBIND_THREAD | HWLOC_MEMBIND_BYNODESET) == 0 &&
                    policy == HWLOC_MEMBIND_BIND;
    return is_bound ? as_list(nodes) : g_strdup("");
}

/* Plug-ins only find devices, and slowly. The x86 component would visit every processor, also
 * those that this process may not use. */
static hwloc_topology_t load_topology(void)
{
    g_setenv("HWLOC_PLUGINS_PATH", "", TRUE);
    g_auto(hwloc_topology_t) topology = NULL;
    int failure = hwloc_topology_init(&topology);
    g_unsetenv("HWLOC_PLUGINS_PATH");
    if (failure)
        return NULL;
    hwloc_topology_set_components(topology, HWLOC_TOPOLOGY_COMPONENTS_FLAG_BLACKLIST, "x86");
    return hwloc_topology_load(topology) == 0 ? g_steal_pointer(&topology) : NULL;
}

static bool bind_processors(hwloc_topology_t topology, const CoreClaim *claim)
{
    if (!claim->core || !hwloc_topology_is_thissystem(topology))
        return false;
    g_auto(hwloc_bitmap_t) set = hwloc_bitmap_alloc();
    hwloc_bitmap_and(set, claim->core->cpuset, claim->allowed);
    return hwloc_set_cpubind(topology, set, HWLOC_CPUBIND_THREAD) == 0;
}

/* Not strictly, or a job could have no more memory than its node has, whatever its limit. */
static bool bind_memory(hwloc_topology_t topology, const CoreClaim *claim)
{
    hwloc_obj_t node = node_of_core(claim->core);
    return node && hwloc_set_membind(topology, node->nodeset, HWLOC_MEMBIND_BIND,
                                     HWLOC_MEMBIND_THREAD | HWLOC_MEMBIND_BYNODESET) == 0;
}

/* Returns a warning, or "". */
static const char *bind_claim(hwloc_topology_t topology, const CoreClaim *claims, guint count,
                              guint own)
{
    if (!bind_processors(topology, &claims[own]))
        return unbound_warning;
    bool has_own_memory = bind_memory(topology, &claims[own]);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    bool speeds_differ = false;
    for (guint i = 0; i < count; i++) {
        if (!claims[i].core)
            continue;
        if (!g_hash_table_add(taken, claims[i].core))
            return "ranks outnumber the cores that they may use, so jobs will slow each other down";
        speeds_differ |=
            core_speed(topology, claims[i].core) != core_speed(topology, claims[own].core);
    }
    if (speeds_differ)
        return "the cores in use are of unequal speed, so compare times only within one 'cpu'";
    return has_own_memory ? "" : "jobs' memory cannot be bound to their cores' NUMA nodes";
}

static const char *processor_model(hwloc_obj_t core)
{
    for (hwloc_obj_t place = core; place; place = place->parent) {
        const char *model = hwloc_obj_get_info_by_name(place, "CPUModel");
        if (model)
            return model;
    }
    return "unknown";
}

int place_this_process(Unpacker *request, GString *answer)
{
    g_autofree const char **allowed = unpack_texts(request);
    guint own = (guint)unpack_number(request);
    guint count = list_length(allowed);
    g_autofree CoreClaim *claims = g_new0(CoreClaim, count);
    g_autoptr(GPtrArray) sets = g_ptr_array_new_with_free_func((GDestroyNotify)hwloc_bitmap_free);
    for (guint i = 0; i < count; i++) {
        claims[i].allowed = hwloc_bitmap_alloc();
        hwloc_bitmap_list_sscanf(claims[i].allowed, allowed[i]);
        g_ptr_array_add(sets, claims[i].allowed);
    }

    const char *warning = unbound_warning;
    g_auto(hwloc_topology_t) topology = load_topology();
    if (topology) {
        /* A lone rank stays where the kernel put it, so that separate runs avoid each other. */
        choose_cores(topology, claims, count, count == 1 ? sched_getcpu() : -1);
        warning = bind_claim(topology, claims, count, own);
    }
    g_autofree char *processors = allowed_processors();
    g_autofree char *nodes = bound_nodes(topology);
    g_autofree char *model = g_utf8_make_valid(processor_model(claims[own].core), -1);
    pack_texts(answer, (const char *[]){processors, nodes, g_strstrip(model), warning, NULL});
    bool can_spill = *nodes && hwloc_get_nbobjs_by_type(topology, HWLOC_OBJ_NUMANODE) > 1;
    return can_spill ? (int)g_ascii_strtoll(nodes, NULL, 10) : -1;
}
