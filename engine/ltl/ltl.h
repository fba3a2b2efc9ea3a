/* LTL formulas into safety automata. */
#ifndef LTL_LTL_H
#define LTL_LTL_H

#include "ltl/formula.h"
#include "ltl/scratch.h"

typedef struct {
    Formulas *formulas;
    Scratch *scratch;
    GPtrArray *taps;      /* DeclaredSignal, standing for the bits of shift registers */
    GHashTable *verdicts; /* Formula -> Verdict */
} Translator;

/* The signals of every formula that it is given must have their variables already. */
Translator *translator_new(Formulas *formulas);
void translator_free(Translator *translator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Translator, translator_free)

typedef enum {
    VERDICT_TOO_LARGE = 1, /* past MAX_TEMPORAL_BITS */
    VERDICT_SAFETY,
    VERDICT_NOT_SAFETY,
} Verdict;

/* Whether each trace that violates f has a finite prefix that no continuation mends. */
Verdict ltl_verdict(Translator *translator, const Formula *f);

/* Whether each of the formulas is safety by itself. */
bool ltl_each_is_safety(Translator *translator, const GPtrArray *pieces);

/* Adds Factors whose product, without its dead ends, allows the traces that no finite prefix rules
 * out: for a safety formula, its language. Fails past MAX_TEMPORAL_BITS, MAX_STATES or
 * MAX_TLSF_EDGES. */
bool ltl_translate(Translator *translator, const Formula *f, GPtrArray *factors);

#endif
