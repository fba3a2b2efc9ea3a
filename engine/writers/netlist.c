#include "writers/netlist.h"

#include "writers/names.h"

static bool take_name(Netlist *netlist, const char *name)
{
    return !g_hash_table_contains(netlist->taken, name) &&
           g_hash_table_add(netlist->taken, g_strdup(name));
}

const char *netlist_fresh_name(Netlist *netlist, const char *wanted)
{
    g_autofree char *plain = plain_name(wanted, "signal");
    g_autoptr(GString) name = g_string_new(plain);
    for (guint number = 2; !take_name(netlist, name->str); number++)
        g_string_printf(name, "%s_%u", plain, number);
    return g_hash_table_lookup(netlist->taken, name->str);
}

static char *spelling(const Netlist *netlist, const char *identifier)
{
    const Language *language = netlist->language;
    return language->spell ? language->spell(identifier) : g_strdup(identifier);
}

static void keep_names(Netlist *netlist, Wire *wires, const GPtrArray *names)
{
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        if (name && netlist->language->is_identifier(name) && take_name(netlist, name))
            wires[i].identifier = spelling(netlist, name);
    }
}

static void number_wire(Netlist *netlist, Wire *wire, const char *kind, guint index)
{
    g_autofree char *wanted = g_strdup_printf("%s%u", kind, index);
    wire->identifier = g_strdup(netlist_fresh_name(netlist, wanted));
}

static int by_name(const void *a, const void *b, void *names)
{
    char **name = names;
    return g_strcmp0(name[*(const guint *)a], name[*(const guint *)b]);
}

/* In the order of the names, so that reordering a specification swaps no two ports. */
static void rename_the_rest(Netlist *netlist, Wire *wires, const GPtrArray *names, const char *kind)
{
    g_autoptr(GArray) rest = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < names->len; i++)
        if (!wires[i].identifier)
            g_array_append_val(rest, i);
    g_array_sort_with_data(rest, by_name, names->pdata);
    for (guint r = 0; r < rest->len; r++) {
        guint i = g_array_index(rest, guint, r);
        const char *name = names->pdata[i];
        if (name) {
            wires[i].identifier = spelling(netlist, netlist_fresh_name(netlist, name));
            wires[i].note = quoted_name(name);
        } else {
            number_wire(netlist, &wires[i], kind, i);
        }
    }
}

static bool *nodes_read(const Aig *aig)
{
    bool *is_read = g_new0(bool, aig_node_count(aig));
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        is_read[lit_node(gate->left)] = is_read[lit_node(gate->right)] = true;
    }
    for (guint i = 0; i < aig->latches->len; i++)
        is_read[lit_node(g_array_index(aig->latches, Latch, i).next)] = true;
    for (guint i = 0; i < aig->outputs->len; i++)
        is_read[lit_node(g_array_index(aig->outputs, Lit, i))] = true;
    return is_read;
}

Netlist *netlist_new(const Aig *aig, const Language *language, const char *own_name)
{
    Netlist *netlist = g_new(Netlist, 1);
    *netlist = (Netlist){
        .aig = aig,
        .language = language,
        .nodes = g_new0(Wire, aig_node_count(aig)),
        .outputs = g_new0(Wire, aig->outputs->len),
        .is_read = nodes_read(aig),
        .taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
    };
    g_auto(GStrv) reserved = g_strsplit(language->reserved, " ", -1);
    for (char **word = reserved; *word; word++)
        take_name(netlist, *word);
    if (own_name)
        take_name(netlist, own_name);

    /* Names that can stay come first, so that no changed name displaces one. */
    Wire *inputs = netlist->nodes + 1;
    keep_names(netlist, inputs, aig->input_names);
    keep_names(netlist, netlist->outputs, aig->output_names);
    rename_the_rest(netlist, inputs, aig->input_names, "i");
    rename_the_rest(netlist, netlist->outputs, aig->output_names, "o");
    for (guint i = 0; i < aig->latches->len; i++)
        number_wire(netlist, &netlist->nodes[lit_node(aig_latch(aig, i))], "latch", i);
    for (guint i = 0; i < aig->gates->len; i++)
        number_wire(netlist, &netlist->nodes[lit_node(aig_gate(aig, i))], "gate", i);
    return netlist;
}

static void free_wires(Wire *wires, guint count)
{
    for (guint i = 0; i < count; i++) {
        g_free(wires[i].identifier);
        g_free(wires[i].note);
    }
    g_free(wires);
}

void netlist_free(Netlist *netlist)
{
    free_wires(netlist->nodes, aig_node_count(netlist->aig));
    free_wires(netlist->outputs, netlist->aig->outputs->len);
    g_free(netlist->is_read);
    g_hash_table_unref(netlist->taken);
    g_free(netlist);
}

const Wire *input_wire(const Netlist *netlist, guint index)
{
    return &netlist->nodes[lit_node(aig_input(netlist->aig, index))];
}

const char *latch_name(const Netlist *netlist, guint index)
{
    return netlist->nodes[lit_node(aig_latch(netlist->aig, index))].identifier;
}

void append_literal(GString *out, const Netlist *netlist, Lit lit)
{
    const Language *language = netlist->language;
    guint node = lit_node(lit);
    if (node == 0)
        g_string_append(out, language->constants[lit]);
    else
        g_string_append_printf(out, "%s%s%s", lit_is_negated(lit) ? language->negation : "",
                               node <= netlist->aig->input_count ? language->input_prefix : "",
                               netlist->nodes[node].identifier);
}

void append_assignment(GString *out, const Netlist *netlist, const char *before, const char *name,
                       const char *equals, Lit value)
{
    g_string_append_printf(out, "%s%s%s", before, name, equals);
    append_literal(out, netlist, value);
    g_string_append(out, ";\n");
}

void append_gates(GString *out, const Netlist *netlist, const char *before, const char *equals)
{
    const Aig *aig = netlist->aig;
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        const Wire *wire = &netlist->nodes[lit_node(aig_gate(aig, i))];
        g_string_append_printf(out, "%s%s%s", before, wire->identifier, equals);
        append_literal(out, netlist, gate->right);
        append_assignment(out, netlist, "", "", netlist->language->conjunction, gate->left);
    }
}

void end_port(GString *out, const Wire *wire, const char *comment)
{
    if (wire->note)
        g_string_append_printf(out, " %s %s", comment, wire->note);
    g_string_append_c(out, '\n');
}
