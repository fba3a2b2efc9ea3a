/* TLSF from a string, and the traces that the result allows. */
#ifndef TESTS_TLSF_READING_H
#define TESTS_TLSF_READING_H

#include "readers/watcher.h"

/* The file is called "t". */
ReadFile *read_text(const char *text, ReadOptions options);

enum {
    LONGEST_LASSO = 64
};

/* A trace that repeats from `loop` on. Bit n of a letter is the signal that was declared nth. */
typedef struct {
    guint length;
    guint loop;
    guint letters[LONGEST_LASSO];
} Lasso;

static inline guint lasso_next(const Lasso *lasso, guint position)
{
    return position + 1 < lasso->length ? position + 1 : lasso->loop;
}

Lasso random_lasso(GRand *random, guint signal_count, guint longest);

bool allows_lasso(const ReadFile *file, const Lasso *lasso);
bool lasso_keeps_assumptions(const ReadFile *file, const Lasso *lasso);

#endif
