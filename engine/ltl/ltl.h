/* LTL formulas into the factors of a monitor.
 *
 * safety.c decides whether a formula is safety. translate.c splits it into pieces. Those that are
 * plainly safe keep their structure (obligations.c), and the others become minimal automata
 * (closure.h). Last, ltl_finish() looks for less memory and fewer gates in all that was made. */
#ifndef LTL_LTL_H
#define LTL_LTL_H

#include "ltl/formula.h"
#include "monitor/history.h"

typedef struct {
    MonitorBuilder *builder;
    Formulas *formulas;
    History *history;
    GArray *variables;    /* Variable: the pool for tableaux, which lies below every signal */
    GPtrArray *taps;      /* DeclaredSignal without a name, each standing for a literal */
    GHashTable *tap_of;   /* Lit -> Formula */
    GHashTable *gates_of; /* Formula -> Lit */
    GHashTable *delayed;  /* for ltl_delayed() */
    GHashTable *verdicts; /* Formula -> FormulaVerdict */
    GArray *unfinished;   /* Conjunct, for ltl_finish() */
    guint first_new_node; /* of the builder, since ltl_finish() */
} Translator;

/* Some pieces of a formula, as they have been translated. */
typedef struct {
    const Formula *formula; /* NULL where `factors` is an automaton already */
    GArray *factors;
    GArray *destination;
} Conjunct;

/* Its latches are shared with all else that `history` serves. */
Translator *translator_new(History *history, Formulas *formulas);
void translator_free(Translator *translator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Translator, translator_free)

/* Gives each of f's signals a variable, as a tableau needs. */
void translator_take_variables(Translator *translator, const Formula *f);

/* A Boolean formula as gates. */
Lit ltl_gates(Translator *translator, const Formula *f);
/* A formula that says what the literal does. */
const Formula *ltl_tap(Translator *translator, Lit lit);
/* A formula that holds `steps` steps after f does. It is Boolean if f looks no further ahead. */
const Formula *ltl_delayed(Translator *translator, const Formula *f, guint steps);
/* What is left of f for the next step, where it reads the letter that has passed from latches.
 * Unlike a delay, this leaves each later letter to its own step. */
const Formula *ltl_progressed(Translator *translator, const Formula *f);
/* Whether it has passed MAX_TLSF_FORMULAS or MAX_TLSF_LATCHES. Its results are then wrong. */
bool translator_is_full(const Translator *translator);

typedef enum {
    VERDICT_TOO_LARGE = 1, /* past MAX_TEMPORAL_BITS */
    VERDICT_SAFETY,
    VERDICT_NOT_SAFETY,
} FormulaVerdict;

/* Whether each trace that violates f has a finite prefix that no continuation mends. */
FormulaVerdict ltl_verdict(Translator *translator, const Formula *f);

/* Whether each of the formulas is safety by itself. */
bool ltl_each_is_safety(Translator *translator, const GPtrArray *pieces);

/* Makes factors that allow the traces which no finite prefix rules out: for a safety formula, its
 * language. A factor may fail some steps after that prefix. Fails past the limits. */
bool ltl_translate(Translator *translator, const Formula *f, GArray *destination);

/* Adds the factors of each ltl_translate() so far to its destination. */
void ltl_finish(Translator *translator);

#endif
