#include "ports/paths.h"

#include "aig/reading.h"
#include "ports/buses.h"
#include "ports/names.h"

GStrv same_step_inputs(const Aig *shield)
{
    g_autoptr(GHashTable) proposals = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) corrected = lit_array_new();
    for (guint i = 0; i < shield->outputs->len; i++) {
        char *signal = shielded_signal(shield->output_names->pdata[i]);
        if (!signal)
            continue;
        g_hash_table_add(proposals, signal);
        g_array_append_val(corrected, lit_at(shield->outputs, i));
    }
    g_autofree bool *is_read = netlist_within_step(shield, lits_of(corrected), corrected->len);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_autoptr(GPtrArray) ports = group_ports(shield->input_names, true);
    for (guint p = 0; p < ports->len; p++) {
        const Port *port = ports->pdata[p];
        g_autoptr(GPtrArray) reaching = g_ptr_array_new();
        bool is_mixed = false;
        for (guint i = 0; port->name && i < port->bits->len; i++) {
            char *name = shield->input_names->pdata[port_bit(port, i)];
            if (g_hash_table_contains(proposals, name))
                is_mixed = true;
            else if (is_read[lit_node(aig_input(shield, port_bit(port, i)))])
                g_ptr_array_add(reaching, name);
        }
        for (guint i = 0; i < (is_mixed ? reaching->len : MIN(reaching->len, 1)); i++)
            g_strv_builder_add(names, is_mixed ? reaching->pdata[i] : port->name);
    }
    return g_strv_builder_end(names);
}
