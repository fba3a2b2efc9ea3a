/* From the builder's numbering to AIGER's, without what no factor needs. */
#include "aig/copy.h"
#include "monitor/cone.h"

typedef struct {
    const MonitorBuilder *builder;
    const GArray *needed; /* guint: nodes of the builder, ascending */
    Lit *nodes;           /* where each node is in the monitor; 0 if nowhere */
    Monitor *monitor;
} Finishing;

/* The places (Lit *) of the literals that the monitor is for. */
static GPtrArray *roots_of(const MonitorBuilder *builder)
{
    GPtrArray *roots = g_ptr_array_new();
    for (guint i = 0; i < builder->properties->len; i++)
        factors_list_roots(((Property *)builder->properties->pdata[i])->factors, roots);
    for (guint i = 0; i < builder->premises->len; i++) {
        Premise *premise = builder->premises->pdata[i];
        Lit *places[] = {&premise->kept, &premise->invariant, &premise->was_broken,
                         &premise->is_broken, &premise->had_failed};
        for (gsize j = 0; j < G_N_ELEMENTS(places); j++)
            g_ptr_array_add(roots, places[j]);
    }
    return roots;
}

/* Each becomes a gate that only passes its literal on. */
static void fill_placeholders(const MonitorBuilder *builder)
{
    for (guint i = 0; i < builder->placeholders->len; i++) {
        Placeholder placeholder = g_array_index(builder->placeholders, Placeholder, i);
        g_array_index(builder->aig->gates, Gate, lit_node(placeholder.leaf) - 1) =
            (Gate){LIT_TRUE, placeholder.lit};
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
        if (monitor_is_gate(builder, node))
            nodes[node] = aig_and_mapped(monitor->aig, nodes, monitor_gate(builder, node));
    }
    for (guint i = 0; i < latches->len; i++)
        aig_set_latch(monitor->aig, i,
                      image_of(nodes, monitor_next(builder, g_array_index(latches, guint, i))),
                      false);
}

static void move_order(const Finishing *finishing, GArray *order)
{
    guint kept = 0;
    for (guint i = 0; i < order->len; i++) {
        guint leaf = g_array_index(order, guint, i);
        guint node = lit_node(finishing->nodes[leaf]);
        if (node != 0 && !monitor_is_gate(finishing->builder, leaf))
            g_array_index(order, guint, kept++) = node;
    }
    g_array_set_size(order, kept);
}

Monitor *monitor_finish(MonitorBuilder *builder)
{
    fill_placeholders(builder);
    g_autoptr(GPtrArray) roots = roots_of(builder);
    g_auto(MonitorCone) needed = roots_cone(builder, roots);
    g_autofree Lit *nodes = g_new0(Lit, aig_node_count(builder->aig));
    Monitor *monitor = g_new0(Monitor, 1);
    monitor->properties = g_ptr_array_ref(builder->properties);
    monitor->premises = g_ptr_array_ref(builder->premises);
    monitor->runs_on = builder->runs_on;
    Finishing finishing = {builder, needed.nodes, nodes, monitor};
    move_circuit(&finishing);
    for (guint i = 0; i < roots->len; i++)
        *(Lit *)roots->pdata[i] = image_of(nodes, *(Lit *)roots->pdata[i]);
    for (guint i = 0; i < monitor->properties->len; i++) {
        const Property *property = monitor->properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            if (factor_at(property, j).order)
                move_order(&finishing, factor_at(property, j).order);
    }
    return monitor;
}
