/* An AIGER file as it is written, before its gates are put in order. */
#ifndef READERS_AIGER_SYNTAX_H
#define READERS_AIGER_SYNTAX_H

#include "aig/aig.h"
#include "readers/readers.h"

#define INITIAL_VALUE_ADVICE "give it an initial value, or run Yosys's 'setundef -init -zero'"

/* The counts of the header, in its order. */
typedef enum {
    AIGER_VARIABLES,
    AIGER_INPUTS,
    AIGER_LATCHES,
    AIGER_OUTPUTS,
    AIGER_GATES,
    AIGER_BAD,
    AIGER_CONSTRAINTS,
    AIGER_JUSTICE,
    AIGER_FAIRNESS,
    AIGER_FIELDS,
} AigerField;

/* One line. Literals are the file's own. */
typedef struct {
    Lit defined;  /* by an input, a latch or a gate */
    Lit reads[2]; /* a gate's operands; a latch's next and reset values; else the line's literal */
    guint offset;
    guint name_offset; /* of its entry in the symbol table; 0 when it has none */
} AigerItem;

typedef struct {
    const Source *source;
    guint counts[AIGER_FIELDS];
    gsize count_offsets[AIGER_FIELDS];
    AigerItem *items[AIGER_FIELDS]; /* for the fields from inputs to constraints */
} AigerFile;

/* Refuses justice and fairness. The source must outlive it. */
AigerFile *parse_aiger_file(const Source *source, GError **error);
void aiger_file_free(AigerFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AigerFile, aiger_file_free)

/* Its outputs are the file's outputs, then its bad properties, then its constraints. Refuses a
 * latch without a reset value. */
Aig *aiger_file_circuit(const AigerFile *file, GError **error);

/* Declares that circuit's inputs, and returns a DeclaredSignal for each. Where no name marks an
 * output, --ins and --outs decide, and a clock that nothing reads becomes the constant 0. */
GPtrArray *aiger_signals(Reading *reading, const AigerFile *file, const Aig *aig, GError **error);

#endif
