/* One clause into factors, and what happens if it is not safety. */
#ifndef READERS_LIVENESS_H
#define READERS_LIVENESS_H

#include "ltl/ltl.h"
#include "readers/clauses.h"

typedef struct {
    const Reading *reading;
    const Source *source;
    Translator *translator;
    GError **error;
} ClauseReader;

typedef struct {
    const Clause *clause;
    GArray *factors; /* Factor; complete after ltl_finish() */
    bool is_safety;
} Translation;

/* `formula` is what the clause means from the first step on. If that is not safety, an assumption
 * gets no factors, and a guarantee is bounded, reduced to its safety closure, or refused. */
bool translate_clause(const ClauseReader *reader, const Formula *formula, Translation *translation);

/* After ltl_finish(): warns if the factors ask less than the clause, or nothing at all. */
void warn_of_translation(const ClauseReader *reader, const Translation *translation);

#endif
