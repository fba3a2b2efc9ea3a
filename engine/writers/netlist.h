/* A circuit's nodes under names that one language accepts. */
#ifndef WRITERS_NETLIST_H
#define WRITERS_NETLIST_H

#include "aig/aig.h"

typedef struct {
    const char *constants[2];
    const char *negation;
    const char *conjunction;
    const char *input_prefix; /* written before an input wherever it is read */
    const char *reserved;     /* words that no signal may be called, between spaces */
    bool (*is_identifier)(const char *name);
    /* The identifier as it is written, if that may differ from the identifier itself. */
    char *(*spell)(const char *identifier);
} Language;

typedef struct {
    char *identifier; /* as it is written */
    char *note;       /* the signal's own name, quoted for a comment, where it had to change */
} Wire;

typedef struct {
    const Aig *aig;
    const Language *language;
    Wire *nodes; /* by node number, from 1 */
    Wire *outputs;
    bool *is_read; /* by node number: whether a gate, a latch or an output reads it */
    GHashTable *taken;
} Netlist;

/* A signal keeps its name wherever the language allows. Otherwise it gets the nearest plain one,
 * with a number if that is taken. `own_name`, or NULL, is one more that the writer needs. */
Netlist *netlist_new(const Aig *aig, const Language *language, const char *own_name);
void netlist_free(Netlist *netlist);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Netlist, netlist_free)

/* A plain identifier like `wanted` that nothing else has; the netlist owns it. */
const char *netlist_fresh_name(Netlist *netlist, const char *wanted);

const Wire *input_wire(const Netlist *netlist, guint index);
const char *latch_name(const Netlist *netlist, guint index);

/* Appends `before`, then "NAME", `equals` and the value, then ";" and a newline. */
void append_assignment(GString *out, const Netlist *netlist, const char *before, const char *name,
                       const char *equals, Lit value);

/* The same for every gate, in order. */
void append_gates(GString *out, const Netlist *netlist, const char *before, const char *equals);

void append_literal(GString *out, const Netlist *netlist, Lit lit);

/* Ends a port's line, with its note after `comment` if it has one. */
void end_port(GString *out, const Wire *wire, const char *comment);

#endif
