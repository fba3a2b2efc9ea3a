/* A cut of a gate is a few nodes, its leaves, through which all paths from the inputs to it run.
 * Here each comes with the gate's function of the leaves, as a truth table and as two sums. */
#ifndef AIG_CUTS_H
#define AIG_CUTS_H

#include "aig/aig.h"

enum {
    CUT_LEAVES = 6, /* a truth table is one word */
    CUT_PRODUCTS = 1 << (CUT_LEAVES - 1),
};

typedef struct {
    guint leaves[CUT_LEAVES]; /* in rising order; the function depends on each */
    guint size;
    guint64 truth;
} Cut;

/* The cut whose only leaf is the node itself. */
Cut cut_of_node(guint node);

/* Joins a cut of each node that `gate` reads. Returns false if that has too many leaves. */
bool cut_of_gate(Gate gate, const Cut *left, const Cut *right, Cut *joined);

bool cut_equal(const Cut *a, const Cut *b);

/* An irredundant sum of products. Bit i of a product stands for the i-th leaf. */
typedef struct {
    guint8 positive[CUT_PRODUCTS], negative[CUT_PRODUCTS];
    guint size;
    guint gates; /* if no two products share any */
} CutSum;

/* Keeps the sums that it has found, since few functions make up most cuts. */
GHashTable *cut_sums_new(void);
/* Two sums, which the table owns: that of the cut's function, and that of its negation. */
const CutSum *cut_sums(GHashTable *table, const Cut *cut);

#endif
