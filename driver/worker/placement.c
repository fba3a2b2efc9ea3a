#include "worker/placement.h"

#include "plan/plan.h"
#include "worker/core_choice.h"

#include <sched.h>

enum {
    MOST_PROCESSORS = 16384
};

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

/* Returns a warning, or "". Memory is not bound strictly, or a job could have no more than its
 * nodes have, whatever its limit. */
static const char *bind_cores(hwloc_topology_t topology, hwloc_const_bitmap_t allowed,
                              const char *names)
{
    g_auto(hwloc_bitmap_t) processors = hwloc_bitmap_alloc();
    g_auto(hwloc_bitmap_t) nodes = hwloc_bitmap_alloc();
    locate_cores(topology, allowed, names, processors, nodes);
    if (hwloc_bitmap_iszero(processors) || !hwloc_topology_is_thissystem(topology) ||
        hwloc_set_cpubind(topology, processors, HWLOC_CPUBIND_THREAD) != 0)
        return unbound_warning;
    return hwloc_set_membind(topology, nodes, HWLOC_MEMBIND_BIND,
                             HWLOC_MEMBIND_THREAD | HWLOC_MEMBIND_BYNODESET) == 0
               ? ""
               : "jobs' memory cannot be bound to their cores' NUMA nodes";
}

/* Chooses for all the ranks, and binds this one. Returns a warning, or "". */
static const char *bind_claim(hwloc_topology_t topology, CoreClaim *claims, guint count, guint own)
{
    /* A lone rank stays where the kernel put it, so that separate runs avoid each other. */
    choose_cores(topology, claims, count, count == 1 ? sched_getcpu() : -1);
    g_autofree char *name = claims[own].core ? as_list(claims[own].core->cpuset) : g_strdup("");
    const char *warning = bind_cores(topology, claims[own].allowed, name);
    if (warning == unbound_warning)
        return warning;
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
    return speeds_differ
               ? "the cores in use are of unequal speed, so compare times only within one 'cpu'"
               : warning;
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

GString *request_for_cores(const char *allowed, const char *names)
{
    GString *request = g_string_new(NULL);
    pack_texts(request, (const char *[]){allowed, NULL});
    pack_number(request, 0);
    pack_text(request, names);
    return request;
}

int place_this_process(Unpacker *request, GString *answer)
{
    g_autofree const char **allowed = unpack_texts(request);
    guint own = (guint)unpack_number(request);
    const char *names = unpack_text(request);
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
    if (topology)
        warning = *names ? bind_cores(topology, claims[own].allowed, names)
                         : bind_claim(topology, claims, count, own);
    g_autofree char *cores = describe_cores(topology, &claims[own]);
    g_autofree char *processors = allowed_processors();
    g_autofree char *nodes = bound_nodes(topology);
    g_autofree char *model = g_utf8_make_valid(processor_model(claims[own].core), -1);
    pack_texts(answer,
               (const char *[]){processors, nodes, g_strstrip(model), warning, cores, NULL});
    bool can_spill = *nodes && !strpbrk(nodes, ",-") &&
                     hwloc_get_nbobjs_by_type(topology, HWLOC_OBJ_NUMANODE) > 1;
    return can_spill ? (int)g_ascii_strtoll(nodes, NULL, 10) : -1;
}
