/* A local search among the graphs that do one job, by resubstitution. */
#ifndef AIG_ANNEALING_H
#define AIG_ANNEALING_H

#include "aig/sample.h"

/* `logic` has no latches and no unused gates, and `judge` is as in a Draft. Returns the smallest
 * graph that it met, and takes what that cost from `*work`. */
Aig *aig_annealed(const Aig *logic, Sample *sample, const Aig *judge, Random *random, gint64 *work);

#endif
