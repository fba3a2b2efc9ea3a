#include "ports/buses.h"

#include "ports/names.h"

void port_free(void *element)
{
    Port *port = element;
    g_free(port->name);
    g_array_unref(port->bits);
    g_free(port);
}

Port *port_new(const char *name, bool is_bus)
{
    Port *port = g_new(Port, 1);
    *port = (Port){g_strdup(name), is_bus, g_array_new(FALSE, FALSE, sizeof(guint))};
    return port;
}

static guint index_at(const GPtrArray *names, guint place)
{
    guint index = 0;
    g_free(bus_of(names->pdata[place], &index));
    return index;
}

static int by_index(const void *a, const void *b, void *names)
{
    guint first = index_at(names, *(const guint *)a);
    guint second = index_at(names, *(const guint *)b);
    return (first > second) - (first < second);
}

/* Sorts its bits. */
static gboolean has_gap_or_repetition(void *name, void *bus, void *names)
{
    (void)name;
    Port *port = bus;
    g_array_sort_with_data(port->bits, by_index, names);
    for (guint i = 0; i < port->bits->len; i++)
        if (index_at(names, port_bit(port, i)) != i)
            return TRUE;
    return FALSE;
}

/* From a bus's name to its Port. */
static GHashTable *find_buses(const GPtrArray *names)
{
    GHashTable *buses = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, port_free);
    for (guint place = 0, index = 0; place < names->len; place++) {
        g_autofree char *name = bus_of(names->pdata[place], &index);
        if (!name)
            continue;
        Port *bus = g_hash_table_lookup(buses, name);
        if (!bus) {
            bus = port_new(name, true);
            g_hash_table_insert(buses, bus->name, bus);
        }
        g_array_append_val(bus->bits, place);
    }
    for (guint place = 0; place < names->len; place++)
        if (names->pdata[place])
            g_hash_table_remove(buses, names->pdata[place]);
    g_hash_table_foreach_remove(buses, has_gap_or_repetition, (void *)names);
    return buses;
}

/* Buses are found among `spellings`. A bit outside them keeps its name. */
static GPtrArray *group(const GPtrArray *names, const GPtrArray *spellings, bool joins_buses)
{
    g_autoptr(GHashTable) buses = find_buses(spellings);
    GPtrArray *ports = g_ptr_array_new_with_free_func(port_free);
    for (guint place = 0, index = 0; place < names->len; place++) {
        g_autofree char *name = joins_buses ? bus_of(spellings->pdata[place], &index) : NULL;
        const Port *bus = name ? g_hash_table_lookup(buses, name) : NULL;
        if (bus && index > 0)
            continue;
        Port *port = port_new(bus ? name : names->pdata[place], bus != NULL);
        g_array_append_vals(port->bits, bus ? (void *)bus->bits->data : &place,
                            bus ? bus->bits->len : 1);
        g_ptr_array_add(ports, port);
    }
    return ports;
}

GPtrArray *group_ports(const GPtrArray *names, bool joins_buses)
{
    return group(names, names, joins_buses);
}

GPtrArray *group_outputs(const Aig *circuit, bool joins_buses)
{
    g_autoptr(GPtrArray) spellings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0, index = 0; i < circuit->outputs->len; i++) {
        const char *name = circuit->output_names->pdata[i];
        g_autofree char *signal = shielded_signal(name);
        g_autofree char *bus = bus_of(signal, &index);
        g_ptr_array_add(spellings, bus ? g_strdup_printf("%s" SHIELD_SUFFIX "[%u]", bus, index)
                                       : g_strdup(name));
    }
    return group(circuit->output_names, spellings, joins_buses);
}

/* From the top bit down, the digits are doubled and the bit is added. */
char *bits_as_number(const bool *values, const GArray *places)
{
    GString *digits = g_string_new("0");
    for (guint i = places->len; i-- > 0;) {
        int carry = values[g_array_index(places, guint, i)];
        for (gsize at = digits->len; at-- > 0; carry /= 10) {
            carry += 2 * (digits->str[at] - '0');
            digits->str[at] = (char)('0' + carry % 10);
        }
        if (carry)
            g_string_prepend_c(digits, '1');
    }
    return g_string_free(digits, FALSE);
}
