/* TLSF from a string, and the traces that the result allows. */
#ifndef TESTS_TLSF_READING_H
#define TESTS_TLSF_READING_H

#include "readers/readers.h"

typedef struct {
    int bound;
    bool ignore_liveness;
    const char *parameter; /* may be NULL */
    gint64 value;
} Options;

#define NO_OPTIONS ((Options){.bound = NO_BOUND})

typedef struct {
    Description *description;
    const Contract *contract;
    GString *warnings;
    GError *error;
} Outcome;

/* The file is called "t". */
Outcome read_text(const char *text, Options options);
void outcome_clear(Outcome *outcome);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, outcome_clear)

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

/* The factors of some properties, ready to run. */
typedef struct Watcher Watcher;

Watcher *watcher_new(const Description *description, const GPtrArray *properties);
void watcher_free(Watcher *watcher);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Watcher, watcher_free)

bool watcher_allows(Watcher *watcher, const Lasso *lasso);

#endif
