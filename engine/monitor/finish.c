/* From the builder's numbering to AIGER's, without what no factor needs. */
#include "aig/copy.h"
#include "monitor/cone.h"

typedef struct {
    const MonitorBuilder *builder;
    const GArray *needed; /* guint: nodes of the builder, ascending */
    Lit *nodes;           /* where each node is in the monitor; 0 if nowhere */
    Monitor *monitor;
} Finishing;

static GArray *roots_of(const MonitorBuilder *builder)
{
    GArray *roots = lit_array_new();
    for (guint i = 0; i < builder->properties->len; i++) {
        const Property *property = builder->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++) {
            g_array_append_val(roots, factor_at(property, j).holds);
            g_array_append_val(roots, factor_at(property, j).invariant);
        }
    }
    for (guint i = 0; i < builder->premises->len; i++) {
        const Premise *premise = builder->premises->pdata[i];
        const Lit lits[] = {premise->kept, premise->invariant, premise->was_broken,
                            premise->is_broken, premise->had_failed};
        g_array_append_vals(roots, lits, G_N_ELEMENTS(lits));
    }
    return roots;
}

static bool find_placeholder(const MonitorBuilder *builder, guint node, Lit *lit)
{
    gpointer found = NULL;
    bool is_found =
        g_hash_table_lookup_extended(builder->stands_for, GUINT_TO_POINTER(2 * node), NULL, &found);
    *lit = GPOINTER_TO_UINT(found);
    return is_found;
}

/* The cone of the roots, and of what its placeholders stand for. */
static GArray *needed_nodes(const MonitorBuilder *builder)
{
    g_autoptr(GArray) roots = roots_of(builder);
    g_autoptr(GHashTable) resolved = g_hash_table_new(NULL, NULL);
    for (;;) {
        g_auto(MonitorCone) cone = monitor_cone(builder, lits_of(roots), roots->len);
        guint root_count = roots->len;
        for (guint i = 0; i < cone.nodes->len; i++) {
            guint node = g_array_index(cone.nodes, guint, i);
            Lit lit = LIT_FALSE;
            if (find_placeholder(builder, node, &lit) &&
                g_hash_table_add(resolved, GUINT_TO_POINTER(node)))
                g_array_append_val(roots, lit);
        }
        if (roots->len == root_count)
            return g_array_ref(cone.nodes);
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
    for (guint i = 0; i < finishing->needed->len; i++)
        if (monitor_is_latch(builder, g_array_index(finishing->needed, guint, i)))
            g_array_append_val(latches, g_array_index(finishing->needed, guint, i));
    Monitor *monitor = finishing->monitor;
    monitor->aig = aig_new(builder->signals->len, latches->len);
    monitor->input_count = move_signals(finishing, false, 0);
    monitor->output_count = move_signals(finishing, true, monitor->input_count);
    for (guint i = 0; i < latches->len; i++) {
        guint node = g_array_index(latches, guint, i);
        nodes[node] = aig_latch(monitor->aig, i);
        aig_name_latch(monitor->aig, i,
                       g_hash_table_lookup(builder->name_of, GUINT_TO_POINTER(2 * node)));
    }
    for (guint i = 0; i < finishing->needed->len; i++) {
        guint node = g_array_index(finishing->needed, guint, i);
        Lit lit = LIT_FALSE;
        if (monitor_is_gate(builder, node))
            nodes[node] = aig_and_mapped(monitor->aig, nodes, monitor_gate(builder, node));
        else if (find_placeholder(builder, node, &lit))
            nodes[node] = image_of(nodes, lit);
    }
    for (guint i = 0; i < latches->len; i++)
        aig_set_latch(monitor->aig, i,
                      image_of(nodes, monitor_next(builder, g_array_index(latches, guint, i))),
                      false);
}

static void move_factor(const Finishing *finishing, Factor *factor)
{
    factor->holds = image_of(finishing->nodes, factor->holds);
    factor->invariant = image_of(finishing->nodes, factor->invariant);
    if (!factor->order)
        return;
    guint kept = 0;
    for (guint i = 0; i < factor->order->len; i++) {
        guint leaf = g_array_index(factor->order, guint, i);
        guint node = lit_node(finishing->nodes[leaf]);
        if (node != 0 && !find_placeholder(finishing->builder, leaf, &(Lit){0}))
            g_array_index(factor->order, guint, kept++) = node;
    }
    g_array_set_size(factor->order, kept);
}

static void move_premise(const Finishing *finishing, Premise *premise)
{
    premise->kept = image_of(finishing->nodes, premise->kept);
    premise->invariant = image_of(finishing->nodes, premise->invariant);
    premise->was_broken = image_of(finishing->nodes, premise->was_broken);
    premise->is_broken = image_of(finishing->nodes, premise->is_broken);
    premise->had_failed = image_of(finishing->nodes, premise->had_failed);
}

Monitor *monitor_finish(MonitorBuilder *builder)
{
    g_autoptr(GArray) needed = needed_nodes(builder);
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(builder->aig));
    Monitor *monitor = g_new0(Monitor, 1);
    monitor->properties = g_ptr_array_ref(builder->properties);
    monitor->premises = g_ptr_array_ref(builder->premises);
    monitor->runs_on = builder->runs_on;
    Finishing finishing = {builder, needed, nodes, monitor};
    move_circuit(&finishing);
    for (guint i = 0; i < monitor->premises->len; i++)
        move_premise(&finishing, monitor->premises->pdata[i]);
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            move_factor(&finishing, &factor_at(property, j));
    }
    return monitor;
}
