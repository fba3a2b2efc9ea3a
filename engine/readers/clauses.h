/* A file's formulas as properties and assumptions, whatever their syntax was. */
#ifndef READERS_CLAUSES_H
#define READERS_CLAUSES_H

#include "ltl/formula.h"
#include "readers/readers.h"

/* TLSF's sections. With θe, θs, ψe, ψs, φe and φs as below, a file means
 *
 *     θe → θs ∧ (G ψe ∧ φe → G ψs ∧ φs)                  or, if it is strict,
 *     θe → θs ∧ (ψs W ¬ψe) ∧ (G ψe ∧ φe → φs),
 *
 * except that an assumption releases nothing until it has been broken. */
typedef enum {
    CLAUSE_GUARANTEE, /* φs */
    CLAUSE_ASSERT,    /* ψs */
    CLAUSE_PRESET,    /* θs */
    CLAUSE_ASSUME,    /* φe; the assumptions from here on */
    CLAUSE_REQUIRE,   /* ψe */
    CLAUSE_INITIALLY, /* θe */
} ClauseKind;

typedef struct {
    const Formula *formula;
    guint offset;
    ClauseKind kind;
    bool may_be_vacuous; /* without a warning, as there is a reason or has been a warning */
} Clause;

static inline bool is_assumption(const Clause *clause)
{
    return clause->kind >= CLAUSE_ASSUME;
}

/* Each guarantee becomes a property called "file:line". Fails on one that is not safety, unless
 * the reading says what to do with it, and past the limits. */
bool add_clauses(Reading *reading, const Source *source, Formulas *formulas, const GArray *clauses,
                 bool is_strict, GError **error);

#endif
