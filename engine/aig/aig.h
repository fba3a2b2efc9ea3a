/* Sequential and-inverter graphs, numbered as in binary AIGER: the constant, the inputs, the
 * latches, then the gates, each after those that it reads. */
#ifndef AIG_AIG_H
#define AIG_AIG_H

#include <glib.h>
#include <stdbool.h>

/* Twice a node's number, plus one when negated. */
typedef guint32 Lit;

enum {
    LIT_FALSE = 0,
    LIT_TRUE = 1,
};

#define lit_at(array, index) g_array_index(array, Lit, index)
#define lits_of(array) ((const Lit *)(array)->data)

typedef struct {
    Lit left, right; /* left >= right */
} Gate;

typedef struct {
    Lit next;
    bool initial;
} Latch;

typedef struct {
    guint input_count;
    GArray *latches;         /* Latch */
    GArray *gates;           /* Gate */
    GArray *outputs;         /* Lit */
    GPtrArray *input_names;  /* one for each input; NULL where it has none */
    GPtrArray *output_names; /* likewise */
    GPtrArray *latch_names;  /* likewise */
    /* For structural hashing: an open table of the nodes that aig_and() made, with 0 for a free
     * slot. */
    guint *slots;
    guint slot_count;
} Aig;

/* Inputs start without names, and latches as the constant 0. */
Aig *aig_new(guint input_count, guint latch_count);
/* It has an input for each of these names. */
Aig *aig_new_named(const GPtrArray *input_names, guint latch_count);
void aig_free(Aig *aig);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Aig, aig_free)

Lit aig_input(const Aig *aig, guint index);
Lit aig_latch(const Aig *aig, guint index);
Lit aig_gate(const Aig *aig, guint index);
/* The constant counts as a node. */
guint aig_node_count(const Aig *aig);

void aig_name_input(Aig *aig, guint index, const char *name);
void aig_name_latch(Aig *aig, guint index, const char *name);
void aig_set_latch(Aig *aig, guint index, Lit next, bool initial);
void aig_add_output(Aig *aig, Lit lit, const char *name);

/* These fold constants and reuse equal gates. */
Lit aig_and(Aig *aig, Lit a, Lit b);
Lit aig_or(Aig *aig, Lit a, Lit b);
Lit aig_xor(Aig *aig, Lit a, Lit b);
Lit aig_mux(Aig *aig, Lit condition, Lit then, Lit otherwise);
Lit aig_and_all(Aig *aig, const GArray *lits);

/* By node, how many gates, latches and outputs read it. */
guint *aig_reader_counts(const Aig *aig);
/* By node, its level as a guint: the most gates on a path from an input or a latch to it. */
GArray *levels_new(const Aig *aig);
/* Adds the levels of the gates that `aig` has gained. */
void levels_extend(GArray *levels, const Aig *aig);
#define level_at(levels, lit) g_array_index(levels, guint, lit_node(lit))
/* The most gates on a path to an output or a latch. */
guint aig_depth(const Aig *aig);

static inline GArray *lit_array_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Lit));
}

static inline Lit lit_not(Lit lit)
{
    return lit ^ 1U;
}

static inline guint lit_node(Lit lit)
{
    return lit >> 1U;
}

static inline bool lit_is_negated(Lit lit)
{
    return (lit & 1U) != 0;
}

/* The leaves are the constant, the inputs and the latches. So this is the first gate's node too. */
static inline guint leaf_count(const Aig *aig)
{
    return 1 + aig->input_count + aig->latches->len;
}

static inline bool aig_is_gate(const Aig *aig, Lit lit)
{
    return lit_node(lit) >= leaf_count(aig);
}

static inline bool aig_is_latch(const Aig *aig, Lit lit)
{
    return lit_node(lit) > aig->input_count && !aig_is_gate(aig, lit);
}

static inline Lit aig_next(const Aig *aig, guint latch)
{
    return g_array_index(aig->latches, Latch, latch).next;
}

/* What a latch's literal is a step later. A constant stays as it is. */
static inline Lit aig_later(const Aig *aig, Lit lit)
{
    return lit_node(lit) == 0 ? lit
                              : aig_next(aig, lit_node(lit) - 1 - aig->input_count) ^ (lit & 1U);
}

static inline Gate aig_fanins(const Aig *aig, Lit gate)
{
    return g_array_index(aig->gates, Gate, lit_node(gate) - leaf_count(aig));
}

#endif
