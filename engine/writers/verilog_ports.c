#include "ports/names.h"
#include "ports/netlist.h"
#include "writers/verilog.h"

static GHashTable *substitutes_for(const GPtrArray *signals, guint input_count)
{
    g_autoptr(Aig) ports = aig_new(signals->len, 0);
    for (guint i = 0; i < ports->input_count; i++) {
        const char *name = signals->pdata[i];
        g_autofree char *output = g_strconcat(name, SHIELD_SUFFIX, NULL);
        aig_name_input(ports, i, name);
        if (i >= input_count)
            aig_add_output(ports, LIT_FALSE, output);
    }
    return verilog_substitutes(ports);
}

static const char *own_name(GHashTable *substitutes, const char *port)
{
    const char *name = port ? g_hash_table_lookup(substitutes, port) : NULL;
    return name ? name : port;
}

static bool has_substitute(GHashTable *substitutes, const GPtrArray *ports)
{
    for (guint i = 0; i < ports->len; i++)
        if (own_name(substitutes, ports->pdata[i]) != ports->pdata[i])
            return true;
    return false;
}

Aig *with_signal_names(const Aig *circuit, const GPtrArray *signals, guint input_count)
{
    g_autoptr(GHashTable) substitutes = substitutes_for(signals, input_count);
    bool is_module = has_substitute(substitutes, circuit->input_names) ||
                     has_substitute(substitutes, circuit->output_names);
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < circuit->input_count; i++) {
        const char *port = circuit->input_names->pdata[i];
        if (!is_module || (g_strcmp0(port, "clock") != 0 && g_strcmp0(port, "rst") != 0))
            g_array_append_val(kept, i);
    }
    Aig *renamed = aig_new(kept->len, circuit->latches->len);
    g_autofree Lit *image = g_new0(Lit, aig_node_count(circuit));
    for (guint i = 0; i < kept->len; i++) {
        guint input = g_array_index(kept, guint, i);
        aig_name_input(renamed, i, own_name(substitutes, circuit->input_names->pdata[input]));
        image[lit_node(aig_input(circuit, input))] = aig_input(renamed, i);
    }
    netlist_copy(circuit, NULL, renamed, image);
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(renamed, image_of(image, g_array_index(circuit->outputs, Lit, i)),
                       own_name(substitutes, circuit->output_names->pdata[i]));
    return renamed;
}
