/* Specification files, whatever their format, into a monitor. */
#ifndef READERS_READERS_H
#define READERS_READERS_H

#include "monitor/builder.h"
#include "readers/parameters.h"

enum {
    NO_BOUND = -1
};

/* What a reader is told, and where it writes. */
typedef struct {
    MonitorBuilder *builder;
    bool is_valid; /* of the file that is being read */
    GString *warnings;
    GArray *parameters;             /* Parameter */
    GPtrArray *declared_parameters; /* owns the names of those that the files have; may be NULL */
    int bound;
    bool ignore_liveness;
    const char *const *ins, *const *outs; /* ending in NULL; NULL when not given */
    const char *top;                      /* of a Verilog monitor, or NULL */
} Reading;

/* Recognises the format from the content, and adds the file's properties to the builder. */
bool read_specification(Reading *reading, const Source *source, bool is_valid, GError **error);

/* Those that the file declares; NULL where parsing alone cannot tell, as for Verilog. */
GStrv parameter_names(const Source *source);

/* Likewise for the formulas of -f, one on each line. */
bool read_typed_formulas(Reading *reading, const Source *source, GError **error);

/* One for each format. They add the properties, and declare every signal, used or not. */
bool read_dfa(Reading *reading, const Source *source, GError **error);
bool read_tlsf(Reading *reading, const Source *source, GError **error);
bool read_hoa(Reading *reading, const Source *source, GError **error);
bool read_aiger(Reading *reading, const Source *source, GError **error);
bool read_verilog(Reading *reading, const Source *source, GError **error);
bool read_formulas(Reading *reading, const Source *source, GError **error);

/* For the formats that have no first word of their own. */
bool starts_like_verilog(const Source *source);
bool starts_with_formula(const Source *source, gsize offset);

#endif
