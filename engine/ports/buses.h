/* A circuit's bits, joined into the buses that people wrote. */
#ifndef PORTS_BUSES_H
#define PORTS_BUSES_H

#include "aig/aig.h"

typedef struct {
    char *name; /* NULL for a bit that has none */
    bool is_bus;
    GArray *bits; /* guint: their places among the names, the least significant first */
} Port;

/* It has no bits yet. */
Port *port_new(const char *name, bool is_bus);
void port_free(void *element);

#define port_bit(port, index) g_array_index((port)->bits, guint, index)

/* The Ports, in the order of the names. With `joins_buses`, d[0] to d[n-1] are the bus d, unless
 * there is a gap, a repetition or a name d among them. Each other name is a port of its own. */
GPtrArray *group_ports(const GPtrArray *names, bool joins_buses);

/* The same for a circuit's outputs, of which d[0]_shield to d[n-1]_shield are the bus d_shield. */
GPtrArray *group_outputs(const Aig *circuit, bool joins_buses);

/* The bits at these places (guint) of `values`, the least significant first, in decimal. */
char *bits_as_number(const bool *values, const GArray *places);

#endif
