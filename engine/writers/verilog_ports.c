#include "aig/copy.h"
#include "ports/names.h"
#include "writers/verilog.h"

static Aig *ports_of_shield(const GPtrArray *signals, guint input_count)
{
    Aig *ports = aig_new_named(signals, 0);
    for (guint i = input_count; i < signals->len; i++) {
        g_autofree char *output = g_strconcat(signals->pdata[i], SHIELD_SUFFIX, NULL);
        aig_add_output(ports, LIT_FALSE, output);
    }
    return ports;
}

static guint count_known(GHashTable *own_names, const Aig *circuit)
{
    guint count = 0;
    const GPtrArray *sides[] = {circuit->input_names, circuit->output_names};
    for (gsize side = 0; side < G_N_ELEMENTS(sides); side++)
        for (guint i = 0; i < sides[side]->len; i++)
            count +=
                sides[side]->pdata[i] && g_hash_table_contains(own_names, sides[side]->pdata[i]);
    return count;
}

/* The module may have been written with vectors or without. This takes the form that knows more of
 * the circuit's ports. */
static GHashTable *own_names_for(const Aig *circuit, const GPtrArray *signals, guint input_count)
{
    g_autoptr(Aig) ports = ports_of_shield(signals, input_count);
    g_autoptr(GHashTable) scalar = verilog_own_names(ports, false);
    g_autoptr(GHashTable) vector = verilog_own_names(ports, true);
    return g_hash_table_ref(count_known(vector, circuit) > count_known(scalar, circuit) ? vector
                                                                                        : scalar);
}

static const char *own_name(GHashTable *own_names, const char *port)
{
    const char *name = port ? g_hash_table_lookup(own_names, port) : NULL;
    return name ? name : port;
}

static bool has_substitute(GHashTable *own_names, const GPtrArray *ports)
{
    for (guint i = 0; i < ports->len; i++)
        if (g_strcmp0(own_name(own_names, ports->pdata[i]), ports->pdata[i]) != 0)
            return true;
    return false;
}

Aig *with_signal_names(const Aig *circuit, const GPtrArray *signals, guint input_count)
{
    g_autoptr(GHashTable) own_names = own_names_for(circuit, signals, input_count);
    bool is_module = has_substitute(own_names, circuit->input_names) ||
                     has_substitute(own_names, circuit->output_names);
    g_autoptr(GPtrArray) kept = g_ptr_array_new();
    g_autofree Lit *inputs = g_new0(Lit, circuit->input_count + 1);
    for (guint i = 0; i < circuit->input_count; i++) {
        const char *port = circuit->input_names->pdata[i];
        if (is_module && (g_strcmp0(port, "clock") == 0 || g_strcmp0(port, "rst") == 0))
            continue;
        inputs[i] = aig_input(circuit, kept->len);
        g_ptr_array_add(kept, (gpointer)own_name(own_names, port));
    }
    Aig *renamed = aig_new_named(kept, circuit->latches->len);
    g_autofree Lit *image = netlist_append(circuit, inputs, renamed, 0);
    for (guint i = 0; i < circuit->outputs->len; i++)
        aig_add_output(renamed, image_of(image, lit_at(circuit->outputs, i)),
                       own_name(own_names, circuit->output_names->pdata[i]));
    return renamed;
}
