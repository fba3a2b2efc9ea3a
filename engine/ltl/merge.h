/* The automata of a formula's pieces as factors: together where that saves memory, else apart. */
#ifndef LTL_MERGE_H
#define LTL_MERGE_H

#include "graph/graph.h"

typedef struct {
    BddArray *invariants; /* the letters that each piece without memory allows */
    GPtrArray *graphs;    /* results of graph_minimal(), of two states or more */
} Conjunction;

Conjunction conjunction_new(void);
void conjunction_clear(Conjunction *conjunction);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Conjunction, conjunction_clear)

/* Borrows the letters. */
void conjunction_add_invariant(Conjunction *conjunction, Bdd letters);
/* Takes a result of graph_minimal(), and fails for NULL. */
bool conjunction_add_graph(Conjunction *conjunction, Graph *minimal);

/* Appends Factors. */
void conjunction_encode(const Conjunction *conjunction, GPtrArray *factors);

#endif
