/* A circuit as the text of one format. A new format is one file here and a line in write.c. */
#ifndef WRITERS_WRITERS_H
#define WRITERS_WRITERS_H

#include "aig/aig.h"
#include "support/promise.h"

/* What a writer is told, and where it writes. */
typedef struct {
    const Aig *aig;
    const char *stem;   /* the file's name without folder or extension */
    const char *module; /* NULL for the usual name */
    bool has_vectors;
    const char *origin; /* lines of a comment; NULL for a circuit that was not synthesized here */
    Promise promise;
    GString *out;
    char *refusal; /* set, in place of any text, when the circuit does not suit the format */
} Writing;

/* A shield that passes whatever is safe has one. If it isolates, a format that offers the mask is
 * given the circuit of mask.h. */
static inline bool has_mask(const Writing *writing)
{
    return writing->promise.kind != PROMISE_STABILIZING;
}

void write_aag(Writing *writing);
void write_aig(Writing *writing);
void write_verilog(Writing *writing);
void write_smv(Writing *writing);
void write_c_source(Writing *writing);
void write_c_header(Writing *writing);
void write_python(Writing *writing);
void write_dot(Writing *writing);

#endif
