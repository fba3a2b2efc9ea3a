/* From the builder's numbering to AIGER's, without what no factor needs. */
#include "aig/copy.h"
#include "monitor/builder.h"

typedef struct {
    const MonitorBuilder *builder;
    bool *is_needed; /* for each of the builder's nodes */
    Lit *nodes;      /* where each is in the monitor; 0 if nowhere */
    Monitor *monitor;
} Finishing;

static Gate gate_of(const MonitorBuilder *builder, guint node)
{
    return g_array_index(builder->aig->gates, Gate, node - 1);
}

static bool is_latch(const MonitorBuilder *builder, guint node)
{
    return g_hash_table_contains(builder->next_of, GUINT_TO_POINTER(2 * node));
}

static Lit next_of(const MonitorBuilder *builder, guint node)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(builder->next_of, GUINT_TO_POINTER(2 * node)));
}

static void mark_cone(const Finishing *finishing, GArray *stack, Lit root)
{
    const MonitorBuilder *builder = finishing->builder;
    for (g_array_append_val(stack, root); stack->len > 0;) {
        guint node = lit_node(g_array_index(stack, Lit, stack->len - 1));
        g_array_set_size(stack, stack->len - 1);
        if (node == 0 || finishing->is_needed[node])
            continue;
        finishing->is_needed[node] = true;
        Gate gate = gate_of(builder, node);
        Lit read[] = {gate.left != LIT_FALSE ? gate.left : next_of(builder, node), gate.right};
        g_array_append_vals(stack, read, G_N_ELEMENTS(read));
    }
}

static void mark_needed(const Finishing *finishing)
{
    const MonitorBuilder *builder = finishing->builder;
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Lit));
    for (guint i = 0; i < builder->properties->len; i++) {
        const Property *property = builder->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++) {
            mark_cone(finishing, stack, factor_at(property, j).holds);
            mark_cone(finishing, stack, factor_at(property, j).invariant);
        }
    }
}

static guint move_signals(const Finishing *finishing, bool are_outputs, guint first)
{
    guint count = 0;
    for (guint i = 0; i < finishing->builder->signals->len; i++) {
        const DeclaredSignal *signal = finishing->builder->signals->pdata[i];
        if (signal->is_output != are_outputs)
            continue;
        aig_name_input(finishing->monitor->aig, first + count, signal->name);
        finishing->nodes[lit_node(signal->lit)] = aig_input(finishing->monitor->aig, first + count);
        count++;
    }
    return count;
}

static void move_circuit(const Finishing *finishing)
{
    const MonitorBuilder *builder = finishing->builder;
    Lit *nodes = finishing->nodes;
    g_autoptr(GArray) latches = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint node = 1; node < aig_node_count(builder->aig); node++)
        if (finishing->is_needed[node] && is_latch(builder, node))
            g_array_append_val(latches, node);
    Monitor *monitor = finishing->monitor;
    monitor->aig = aig_new(builder->signals->len, latches->len);
    monitor->input_count = move_signals(finishing, false, 0);
    monitor->output_count = move_signals(finishing, true, monitor->input_count);
    for (guint i = 0; i < latches->len; i++)
        nodes[g_array_index(latches, guint, i)] = aig_latch(monitor->aig, i);
    for (guint node = 1; node < aig_node_count(builder->aig); node++) {
        Gate gate = gate_of(builder, node);
        if (finishing->is_needed[node] && gate.left != LIT_FALSE)
            nodes[node] =
                aig_and(monitor->aig, lit_mapped(nodes, gate.left), lit_mapped(nodes, gate.right));
    }
    for (guint i = 0; i < latches->len; i++)
        aig_set_latch(monitor->aig, i,
                      lit_mapped(nodes, next_of(builder, g_array_index(latches, guint, i))), false);
}

static void move_factor(const Finishing *finishing, Factor *factor)
{
    factor->holds = lit_mapped(finishing->nodes, factor->holds);
    factor->invariant = lit_mapped(finishing->nodes, factor->invariant);
    if (!factor->order)
        return;
    guint kept = 0;
    for (guint i = 0; i < factor->order->len; i++) {
        guint node = lit_node(finishing->nodes[g_array_index(factor->order, guint, i)]);
        if (node != 0)
            g_array_index(factor->order, guint, kept++) = node;
    }
    g_array_set_size(factor->order, kept);
}

static void move_releases(const Finishing *finishing)
{
    const GArray *releases = finishing->builder->releases;
    for (guint i = 0; i < releases->len; i++) {
        Release release = g_array_index(releases, Release, i);
        if (!finishing->is_needed[lit_node(release.was_broken)])
            continue;
        release.was_broken = lit_mapped(finishing->nodes, release.was_broken);
        release.is_broken = lit_mapped(finishing->nodes, release.is_broken);
        g_array_append_val(finishing->monitor->releases, release);
    }
}

Monitor *monitor_finish(MonitorBuilder *builder)
{
    g_autofree bool *is_needed = g_new0(bool, aig_node_count(builder->aig));
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(builder->aig));
    Monitor *monitor = g_new0(Monitor, 1);
    monitor->properties = g_ptr_array_ref(builder->properties);
    monitor->releases = g_array_new(FALSE, FALSE, sizeof(Release));
    Finishing finishing = {builder, is_needed, nodes, monitor};
    mark_needed(&finishing);
    move_circuit(&finishing);
    move_releases(&finishing);
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            move_factor(&finishing, &factor_at(property, j));
    }
    return monitor;
}
