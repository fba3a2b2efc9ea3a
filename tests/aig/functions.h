/* Random graphs and functions, and what a graph computes. */
#ifndef TESTS_AIG_FUNCTIONS_H
#define TESTS_AIG_FUNCTIONS_H

#include "aig/aig.h"
#include "aig/random.h"
#include "support/bdds.h"

GArray *new_variables(guint count);

/* Each assignment is a member with a chance of `percent` in 100. */
Bdd random_set(const GArray *variables, guint percent, Random *random);

/* Without latches and without unused gates; each gate reads two of the `reach` nodes before it. */
Aig *random_logic(guint inputs, guint gates, guint outputs, guint reach, Random *random);

/* The functions of a graph's outputs, its inputs being `variables`. */
BddArray *output_functions(const Aig *logic, const GArray *variables);

/* Fails unless the two graphs compute the same. */
void assert_same_functions(const Aig *a, const Aig *b);

/* That `outputs` have the values that the graph gives them. */
Bdd behaviour(const Aig *logic, const GArray *inputs, const GArray *outputs);

#endif
