/* Input patterns, 64 to a word, and what a graph makes of them. */
#ifndef AIG_PATTERNS_H
#define AIG_PATTERNS_H

#include "aig/aig.h"

typedef guint64 Word;

enum {
    WORD_BITS = 64
};

/* What turns a node's values into those of `lit`, by exclusive or. */
static inline Word lit_flip(Lit lit)
{
    return -(Word)(lit & 1U);
}

static inline Word word_of(const Word *values, Lit lit)
{
    return values[lit_node(lit)] ^ lit_flip(lit);
}

/* `values` has a Word for each node. Sets those of the gates from the others. */
static inline void aig_evaluate(const Aig *aig, Word *values)
{
    const Gate *gates = (const Gate *)aig->gates->data;
    Word *results = values + leaf_count(aig);
    for (guint i = 0; i < aig->gates->len; i++)
        results[i] = word_of(values, gates[i].left) & word_of(values, gates[i].right);
}

#endif
