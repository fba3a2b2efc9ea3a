#include "monitor/cone.h"

#include "support/disjoint_sets.h"
#include "support/options.h"

static guint pop_node(GArray *stack)
{
    guint node = lit_node(lit_at(stack, stack->len - 1));
    g_array_set_size(stack, stack->len - 1);
    return node;
}

static void push_fanins(const MonitorBuilder *builder, GArray *stack, guint node)
{
    Gate gate = monitor_gate(builder, node);
    Lit read[] = {monitor_is_gate(builder, node) ? gate.left : monitor_next(builder, node),
                  gate.right};
    g_array_append_vals(stack, read, G_N_ELEMENTS(read));
}

/* The leaf whose last value a latch holds, if it is older than the latch; else 0. */
static guint held_leaf(const MonitorBuilder *builder, guint node)
{
    guint next = lit_node(monitor_next(builder, node));
    return next < node && !monitor_is_gate(builder, next) ? next : 0;
}

/* Reorders the leaves so that each shift register is adjacent. It starts with its oldest value, at
 * the place where the first of its leaves was. */
static GArray *with_registers_together(const MonitorBuilder *builder, const GArray *leaves)
{
    g_autoptr(GHashTable) holder_of = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < leaves->len; i++) {
        guint node = g_array_index(leaves, guint, i);
        if (held_leaf(builder, node) != 0)
            g_hash_table_insert(holder_of, GUINT_TO_POINTER(held_leaf(builder, node)),
                                GUINT_TO_POINTER(node));
    }
    g_autoptr(GHashTable) placed = g_hash_table_new(NULL, NULL);
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < leaves->len; i++) {
        gpointer end = GUINT_TO_POINTER(g_array_index(leaves, guint, i));
        while (!g_hash_table_contains(placed, end) && g_hash_table_contains(holder_of, end))
            end = g_hash_table_lookup(holder_of, end);
        for (guint node = GPOINTER_TO_UINT(end);
             node != 0 && g_hash_table_add(placed, GUINT_TO_POINTER(node));
             node = held_leaf(builder, node))
            g_array_append_val(order, node);
        guint node = g_array_index(leaves, guint, i);
        if (g_hash_table_add(placed, GUINT_TO_POINTER(node)))
            g_array_append_val(order, node);
    }
    return order;
}

static GArray *depth_first(const MonitorBuilder *builder, const Lit *roots, guint count)
{
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) stack = lit_array_new();
    for (guint i = count; i-- > 0;)
        g_array_append_val(stack, roots[i]);
    while (stack->len > 0) {
        guint node = pop_node(stack);
        if (node == 0 || !g_hash_table_add(seen, GUINT_TO_POINTER(node)))
            continue;
        push_fanins(builder, stack, node);
        g_array_append_val(nodes, node);
    }
    return nodes;
}

static int compare_nodes(gconstpointer a, gconstpointer b)
{
    return (int)*(const guint *)a - (int)*(const guint *)b;
}

MonitorCone monitor_cone(const MonitorBuilder *builder, const Lit *roots, guint count)
{
    MonitorCone cone = {.nodes = depth_first(builder, roots, count)};
    g_autoptr(GArray) leaves = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < cone.nodes->len; i++) {
        guint node = g_array_index(cone.nodes, guint, i);
        cone.gate_count += monitor_is_gate(builder, node);
        cone.latch_count += monitor_is_latch(builder, node);
        if (!monitor_is_gate(builder, node))
            g_array_append_val(leaves, node);
    }
    cone.leaves = with_registers_together(builder, leaves);
    g_array_sort(cone.nodes, compare_nodes);
    return cone;
}

MonitorCone roots_cone(const MonitorBuilder *builder, const GPtrArray *places)
{
    g_autoptr(GArray) roots = lit_array_new();
    for (guint i = 0; i < places->len; i++)
        g_array_append_vals(roots, places->pdata[i], 1);
    return monitor_cone(builder, lits_of(roots), roots->len);
}

MonitorCone factors_cone(const MonitorBuilder *builder, const GArray *factors)
{
    g_autoptr(GArray) roots = lit_array_new();
    for (guint i = 0; i < factors->len; i++)
        g_array_append_val(roots, g_array_index(factors, Factor, i).holds);
    return monitor_cone(builder, lits_of(roots), roots->len);
}

void monitor_cone_clear(MonitorCone *cone)
{
    g_array_unref(cone->nodes);
    g_array_unref(cone->leaves);
}

static Lit copy_of(GHashTable *copies, Lit lit)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(copies, GUINT_TO_POINTER(lit_node(lit)))) ^
           lit_is_negated(lit);
}

Aig *cone_circuit(const MonitorBuilder *builder, const MonitorCone *cone, const Lit *roots,
                  guint count)
{
    Aig *circuit = aig_new(cone->leaves->len, 0);
    g_autoptr(GHashTable) copies = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < cone->leaves->len; i++)
        g_hash_table_insert(copies, GUINT_TO_POINTER(g_array_index(cone->leaves, guint, i)),
                            GUINT_TO_POINTER(aig_input(circuit, i)));
    for (guint i = 0; i < cone->nodes->len; i++) {
        guint node = g_array_index(cone->nodes, guint, i);
        Gate gate = monitor_gate(builder, node);
        Lit copy = aig_and(circuit, copy_of(copies, gate.left), copy_of(copies, gate.right));
        if (monitor_is_gate(builder, node))
            g_hash_table_insert(copies, GUINT_TO_POINTER(node), GUINT_TO_POINTER(copy));
    }
    for (guint i = 0; i < count; i++)
        aig_add_output(circuit, copy_of(copies, roots[i]), NULL);
    for (guint i = 0; i < cone->leaves->len; i++)
        aig_add_output(
            circuit, copy_of(copies, monitor_next(builder, g_array_index(cone->leaves, guint, i))),
            NULL);
    return circuit;
}

Cost cone_cost(const MonitorCone *cone)
{
    return (Cost){.gates = cone->gate_count, .latches = cone->latch_count};
}

gint64 reading_work(const MonitorCone *cone)
{
    return options.reading_work + (gint64)options.reading_work_per_gate * cone->gate_count;
}

GPtrArray *independent_factors(const MonitorBuilder *builder, GArray *factors)
{
    g_autoptr(DisjointSets) sets = disjoint_sets_new(factors->len);
    g_autoptr(GArray) stack = lit_array_new();
    for (guint i = 0; i < factors->len; i++)
        for (g_array_append_val(stack, g_array_index(factors, Factor, i).holds); stack->len > 0;) {
            guint node = pop_node(stack);
            if (node != 0 && disjoint_sets_use(sets, i, GUINT_TO_POINTER(node)))
                push_fanins(builder, stack, node);
        }
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint i = 0; i < factors->len; i++) {
        guint group = disjoint_sets_class(sets, i);
        if (group == groups->len)
            g_ptr_array_add(groups, factors_new());
        g_array_append_val(groups->pdata[group], g_array_index(factors, Factor, i));
    }
    g_free(g_array_steal(factors, NULL));
    return groups;
}
