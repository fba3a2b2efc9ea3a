/* A file's formulas as properties, whatever their syntax was. */
#ifndef READERS_CLAUSES_H
#define READERS_CLAUSES_H

#include "ltl/formula.h"
#include "readers/readers.h"

typedef struct {
    const Formula *formula;
    guint offset;
    bool is_assumption;
} Clause;

/* Each guarantee becomes a property called "file:line". Fails on one that is not safety, unless
 * the reading says what to do with it, and past the limits. */
bool add_clauses(Reading *reading, const Source *source, Formulas *formulas, const GArray *clauses,
                 Contract *contract, GError **error);

#endif
