#include "writers/naming.h"

#include "ports/identifiers.h"

static bool take_name(Naming *naming, const char *name)
{
    return !g_hash_table_contains(naming->taken, name) &&
           g_hash_table_add(naming->taken, g_strdup(name));
}

const char *naming_fresh_name(Naming *naming, const char *wanted)
{
    g_autofree char *plain = plain_name(wanted, "signal");
    g_autoptr(GString) name = g_string_new(plain);
    for (guint number = 2; !take_name(naming, name->str); number++)
        g_string_printf(name, "%s_%u", plain, number);
    return g_hash_table_lookup(naming->taken, name->str);
}

static char *spelling(const Naming *naming, const char *identifier)
{
    const Language *language = naming->language;
    return language->spell ? language->spell(identifier) : g_strdup(identifier);
}

static const char *port_name(const Side *side, guint index)
{
    return ((const Port *)side->ports->pdata[index])->name;
}

static Side side_new(GPtrArray *ports)
{
    return (Side){ports, g_new0(Wire, ports->len)};
}

static void keep_names(Naming *naming, Side *side)
{
    for (guint i = 0; i < side->ports->len; i++) {
        const char *name = port_name(side, i);
        if (name && naming->language->is_identifier(name) && take_name(naming, name))
            side->wires[i].identifier = spelling(naming, name);
    }
}

static char *numbered_name(Naming *naming, const char *kind, guint index)
{
    g_autofree char *wanted = g_strdup_printf("%s%u", kind, index);
    return g_strdup(naming_fresh_name(naming, wanted));
}

static int by_name(const void *a, const void *b, void *side)
{
    return g_strcmp0(port_name(side, *(const guint *)a), port_name(side, *(const guint *)b));
}

/* Ports are renamed in the order of their names, so that reordering a specification swaps no two of
 * them. */
static void rename_the_rest(Naming *naming, Side *side, const char *kind)
{
    g_autoptr(GArray) rest = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < side->ports->len; i++)
        if (!side->wires[i].identifier)
            g_array_append_val(rest, i);
    g_array_sort_with_data(rest, by_name, side);
    for (guint r = 0; r < rest->len; r++) {
        guint i = g_array_index(rest, guint, r);
        const char *name = port_name(side, i);
        side->wires[i] =
            name ? (Wire){spelling(naming, naming_fresh_name(naming, name)), quoted_name(name)}
                 : (Wire){numbered_name(naming, kind, i), NULL};
    }
}

static void name_bits(const Side *side, char **bits)
{
    for (guint p = 0; p < side->ports->len; p++) {
        const Port *port = side->ports->pdata[p];
        const char *identifier = side->wires[p].identifier;
        for (guint i = 0; i < port->bits->len; i++)
            bits[port_bit(port, i)] =
                port->is_bus ? g_strdup_printf("%s[%u]", identifier, i) : g_strdup(identifier);
    }
}

Naming *naming_new(const Aig *aig, const Language *language, const char *own_name)
{
    Naming *naming = g_new(Naming, 1);
    *naming = (Naming){
        .aig = aig,
        .language = language,
        .inputs = side_new(group_ports(aig->input_names, language->has_vectors)),
        .outputs = side_new(group_outputs(aig, language->has_vectors)),
        .nodes = g_new0(char *, aig_node_count(aig) + 1),
        .output_bits = g_new0(char *, aig->outputs->len + 1),
        .readers = aig_reader_counts(aig),
        .taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
    };
    g_auto(GStrv) reserved = g_strsplit(language->reserved, " ", -1);
    for (char **word = reserved; *word; word++)
        take_name(naming, *word);
    if (own_name)
        take_name(naming, own_name);

    /* Names that can stay come first, so that no changed name displaces one. */
    keep_names(naming, &naming->inputs);
    keep_names(naming, &naming->outputs);
    rename_the_rest(naming, &naming->inputs, "i");
    rename_the_rest(naming, &naming->outputs, "o");
    naming->nodes[0] = g_strdup(language->constants[LIT_FALSE]);
    name_bits(&naming->inputs, naming->nodes + 1);
    name_bits(&naming->outputs, naming->output_bits);
    for (guint i = 0; i < aig->latches->len; i++)
        naming->nodes[lit_node(aig_latch(aig, i))] = numbered_name(naming, "latch", i);
    for (guint i = 0; i < aig->gates->len; i++)
        naming->nodes[lit_node(aig_gate(aig, i))] = numbered_name(naming, "gate", i);
    return naming;
}

static void side_clear(Side *side)
{
    for (guint i = 0; i < side->ports->len; i++) {
        g_free(side->wires[i].identifier);
        g_free(side->wires[i].note);
    }
    g_free(side->wires);
    g_ptr_array_unref(side->ports);
}

void naming_free(Naming *naming)
{
    side_clear(&naming->inputs);
    side_clear(&naming->outputs);
    g_strfreev(naming->nodes);
    g_strfreev(naming->output_bits);
    g_free(naming->readers);
    g_hash_table_unref(naming->taken);
    g_free(naming);
}

const char *latch_name(const Naming *naming, guint index)
{
    return naming->nodes[lit_node(aig_latch(naming->aig, index))];
}

void append_literal(GString *out, const Naming *naming, Lit lit)
{
    const Language *language = naming->language;
    guint node = lit_node(lit);
    if (node == 0)
        g_string_append(out, language->constants[lit]);
    else
        g_string_append_printf(out, "%s%s%s", lit_is_negated(lit) ? language->negation : "",
                               node <= naming->aig->input_count ? language->input_prefix : "",
                               naming->nodes[node]);
}

void append_assignment(GString *out, const Naming *naming, const char *before, const char *name,
                       const char *equals, Lit value)
{
    g_string_append_printf(out, "%s%s%s", before, name, equals);
    append_literal(out, naming, value);
    g_string_append(out, ";\n");
}

void append_gates(GString *out, const Naming *naming, const char *before, const char *equals)
{
    const Aig *aig = naming->aig;
    for (guint i = 0; i < aig->gates->len; i++) {
        const Gate *gate = &g_array_index(aig->gates, Gate, i);
        g_string_append_printf(out, "%s%s%s", before, naming->nodes[lit_node(aig_gate(aig, i))],
                               equals);
        append_literal(out, naming, gate->right);
        append_assignment(out, naming, "", "", naming->language->conjunction, gate->left);
    }
}

void append_first_values(GString *out, const Naming *naming, const char *before, const char *equals)
{
    const GArray *latches = naming->aig->latches;
    for (guint i = 0; i < latches->len; i++)
        append_assignment(out, naming, before, latch_name(naming, i), equals,
                          g_array_index(latches, Latch, i).initial ? LIT_TRUE : LIT_FALSE);
}

void append_next_values(GString *out, const Naming *naming, const char *before, const char *equals)
{
    for (guint i = 0; i < naming->aig->latches->len; i++)
        append_assignment(out, naming, before, latch_name(naming, i), equals,
                          aig_next(naming->aig, i));
}

void end_port(GString *out, const Wire *wire, const char *comment)
{
    if (wire->note)
        g_string_append_printf(out, " %s %s", comment, wire->note);
    g_string_append_c(out, '\n');
}
