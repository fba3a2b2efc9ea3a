/* A circuit's nodes under names that one language accepts. */
#ifndef WRITERS_NAMING_H
#define WRITERS_NAMING_H

#include "ports/buses.h"

typedef struct {
    const char *constants[2];
    const char *negation;
    const char *conjunction;
    const char *input_prefix; /* written before an input wherever it is read */
    const char *reserved;     /* words that no signal may be called, between spaces */
    bool (*is_identifier)(const char *name);
    /* The identifier as it is written, if that may differ from the identifier itself. */
    char *(*spell)(const char *identifier);
    bool has_vectors; /* a bus is one port */
} Language;

typedef struct {
    char *identifier; /* as it is written */
    char *note;       /* the port's own name, quoted for a comment, where it had to change */
} Wire;

/* The inputs, or the outputs. Without vectors, the i-th port is the i-th bit. */
typedef struct {
    GPtrArray *ports; /* Port */
    Wire *wires;      /* for each */
} Side;

typedef struct {
    const Aig *aig;
    const Language *language;
    Side inputs, outputs;
    char **nodes;       /* as they are written, by node number */
    char **output_bits; /* likewise, for each of the circuit's outputs */
    guint *readers;     /* from aig_reader_counts() */
    GHashTable *taken;
} Naming;

/* A port keeps its name wherever the language allows. Otherwise it gets the nearest plain one,
 * with a number if that is taken. `own_name`, or NULL, is one more that the writer needs. */
Naming *naming_new(const Aig *aig, const Language *language, const char *own_name);
void naming_free(Naming *naming);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Naming, naming_free)

/* A plain identifier like `wanted` that nothing else has; the naming owns it. */
const char *naming_fresh_name(Naming *naming, const char *wanted);

const char *latch_name(const Naming *naming, guint index);

/* Appends `before`, then "NAME", `equals` and the value, then ";" and a newline. */
void append_assignment(GString *out, const Naming *naming, const char *before, const char *name,
                       const char *equals, Lit value);

/* The same for every gate, in order. */
void append_gates(GString *out, const Naming *naming, const char *before, const char *equals);

/* The same for every latch, with its first value or its next. */
void append_first_values(GString *out, const Naming *naming, const char *before,
                         const char *equals);
void append_next_values(GString *out, const Naming *naming, const char *before, const char *equals);
void append_literal(GString *out, const Naming *naming, Lit lit);

/* Ends a port's line, with its note after `comment` if it has one. */
void end_port(GString *out, const Wire *wire, const char *comment);

#endif
