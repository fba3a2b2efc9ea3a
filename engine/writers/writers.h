/* A circuit as the text of one format. A new format is one file here and a line in write.c. */
#ifndef WRITERS_WRITERS_H
#define WRITERS_WRITERS_H

#include "aig/aig.h"

/* Where a shield came from. The lists end in NULL, and their texts are safe in a comment. */
typedef struct {
    GStrv sources;
    GStrv options;
    GStrv promise; /* lines */
    bool is_resilient;
} Origin;

/* What a writer is told, and where it writes. */
typedef struct {
    const Aig *aig;
    const char *stem;   /* the file's name without folder or extension */
    const char *module; /* NULL for the usual name */
    bool has_vectors;
    bool is_best_effort;  /* a shield that passes whatever is safe, and so has a mask */
    bool has_mask_latch;  /* the mask is not what it passes, but as in mask.h */
    const Origin *origin; /* NULL for a circuit that was not synthesized here */
    GString *out;
    char *refusal; /* set, in place of any text, when the circuit does not suit the format */
} Writing;

void write_aag(Writing *writing);
void write_aig(Writing *writing);
void write_verilog(Writing *writing);
void write_smv(Writing *writing);
void write_c_source(Writing *writing);
void write_c_header(Writing *writing);
void write_python(Writing *writing);
void write_dot(Writing *writing);

#endif
