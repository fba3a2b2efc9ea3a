/* Sixty-four random runs of a miter at once. They only make guesses, on which no proof rests. */
#ifndef VERIFY_LANES_H
#define VERIFY_LANES_H

#include "aig/patterns.h"
#include "aig/random.h"

/* A step on random inputs, in `values`, which has a Word for each node. A lane stands still where
 * its trace would not count on. */
void lanes_step(const Aig *miter, Word *values, Random *random);

#endif
