/* Random LTL formulas, and their meaning on lassos straight from the definition. */
#ifndef TESTS_TLSF_TERMS_H
#define TESTS_TLSF_TERMS_H

#include "tlsf/reading.h"

typedef enum {
    TERM_SIGNAL,
    TERM_NOT,
    TERM_DELAY, /* X[first] */
    TERM_FINALLY,
    TERM_GLOBALLY,
    TERM_WITHIN,     /* F[first:last] */
    TERM_THROUGHOUT, /* G[first:last] */
    TERM_AND,
    TERM_OR,
    TERM_IMPLIES,
    TERM_SAME,
    TERM_UNTIL,
    TERM_WEAK_UNTIL,
    TERM_RELEASE,
    TERM_KIND_COUNT,
} TermKind;

typedef struct Term Term;
struct Term {
    TermKind kind;
    guint first; /* or the signal */
    guint last;
    Term *left;
    Term *right;
};

/* Takes its operands. */
Term *term_new(TermKind kind, Term *left, Term *right);
void term_free(Term *term);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Term, term_free)

Term *random_term(GRand *random, guint signal_count, int size);

/* In TLSF's syntax, over the bus s. */
void print_term(GString *text, const Term *term);
/* A TLSF file with the term as its one guarantee. */
char *term_file(const Term *term, guint signal_count);

/* With a bound other than NO_BOUND, what the term owes must come within that many steps. */
bool term_holds(const Term *term, const Lasso *lasso, int bound);

#endif
