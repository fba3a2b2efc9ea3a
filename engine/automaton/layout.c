#include "automaton/layout.h"

#include "aig/collapse.h"
#include "automaton/order.h"
#include "automaton/structure.h"
#include "ports/names.h"

static bool is_output_node(const Monitor *monitor, guint node)
{
    return node > monitor->input_count && node <= monitor->aig->input_count;
}

/* An output and a latch each get a block, whose first variable this returns. */
static Variable take_variable(Layout *layout, guint node)
{
    const Aig *aig = layout->monitor->aig;
    if (!aig_is_latch(aig, 2 * node))
        return dd_new_block(is_output_node(layout->monitor, node) ? 2 : 1);
    StateBit bit = state_bit_new();
    g_array_index(layout->bits, StateBit, node - 1 - aig->input_count) = bit;
    return bit.now;
}

/* A state is read as the numbers in the user's registers, one register after another. */
static void weigh_bits(const Aig *aig, GArray *bits)
{
    g_autoptr(GHashTable) first_latches =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < bits->len; i++) {
        StateBit *bit = &g_array_index(bits, StateBit, i);
        const char *name = aig->latch_names->pdata[i];
        bit->is_negated = name != register_name(name);
        guint index = 0;
        char *bus = bus_of(register_name(name), &index);
        gpointer first = GUINT_TO_POINTER(i);
        if (bus && g_hash_table_lookup_extended(first_latches, bus, NULL, &first))
            g_free(bus);
        else if (bus)
            g_hash_table_insert(first_latches, bus, first);
        bit->significance = (guint64)(bits->len - GPOINTER_TO_UINT(first)) << 32U | index;
    }
}

static void take_variables(Layout *layout)
{
    for (guint i = 0; i < layout->order->len; i++) {
        guint node = g_array_index(layout->order, guint, i);
        Variable variable = layout->variables[node] = take_variable(layout, node);
        layout->functions[node] = dd_literal(variable, true);
        g_array_set_size(layout->nodes, (guint)dd_variable_count());
        g_array_index(layout->nodes, guint, variable) = node;
    }
}

static Alphabet *laid_out_alphabet(const Layout *layout)
{
    const Monitor *monitor = layout->monitor;
    g_autofree guint *groups = output_groups(monitor);
    GArray *inputs = g_array_new(FALSE, FALSE, sizeof(Signal));
    GArray *outputs = g_array_new(FALSE, FALSE, sizeof(Signal));
    for (guint i = 0; i < monitor->aig->input_count; i++) {
        bool is_output = i >= monitor->input_count;
        Variable design = layout->variables[i + 1];
        Signal signal = {g_strdup(monitor->aig->input_names->pdata[i]), design,
                         is_output ? design + 1 : NO_VARIABLE,
                         is_output ? groups[i - monitor->input_count] : 0};
        g_array_append_val(is_output ? outputs : inputs, signal);
    }
    return alphabet_new(inputs, outputs);
}

Layout *layout_new(const Monitor *monitor)
{
    guint count = aig_node_count(monitor->aig);
    Layout *layout = g_new(Layout, 1);
    *layout = (Layout){.monitor = monitor,
                       .order = first_order(monitor),
                       .variables = g_new0(Variable, count),
                       .nodes = g_array_new(FALSE, TRUE, sizeof(guint)),
                       .bits = g_array_new(FALSE, TRUE, sizeof(StateBit)),
                       .functions = aig_no_functions(monitor->aig)};
    for (guint node = 0; node < count; node++)
        layout->variables[node] = NO_VARIABLE;
    layout->functions[0] = BDD_FALSE;
    g_array_set_size(layout->bits, monitor->aig->latches->len);
    take_variables(layout);
    weigh_bits(monitor->aig, layout->bits);
    layout->alphabet = laid_out_alphabet(layout);
    return layout;
}

void layout_free(Layout *layout)
{
    for (guint node = 0; node < aig_node_count(layout->monitor->aig); node++)
        if (layout->functions[node] != NO_BDD)
            dd_unref(layout->functions[node]);
    alphabet_free(layout->alphabet);
    g_array_unref(layout->order);
    g_array_unref(layout->nodes);
    g_array_unref(layout->bits);
    g_free(layout->variables);
    g_free(layout->functions);
    g_free(layout);
}

static int compare_levels(gconstpointer a, gconstpointer b, gpointer variables)
{
    return dd_level(((Variable *)variables)[*(const guint *)a]) -
           dd_level(((Variable *)variables)[*(const guint *)b]);
}

GArray *layout_present_order(const Layout *layout)
{
    GArray *order = g_array_copy(layout->order);
    g_array_sort_with_data(order, compare_levels, layout->variables);
    return order;
}
