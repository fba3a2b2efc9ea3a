/* Makes a graph without latches smaller, by local search among the graphs that keep a relation. */
#ifndef AIG_OPTIMISE_H
#define AIG_OPTIMISE_H

#include "aig/aig.h"
#include "aig/relation.h"
#include "aig/sample.h"

/* Of two graphs of one size, the better has each of its first `count` outputs equal, in more
 * patterns, to an input: the first to `first_input`, and so on. */
typedef struct {
    guint first_input, count;
} Preference;

typedef struct Optimiser Optimiser;

/* `logic` must keep the relation and have no unused gates. Borrows the relation's arrays. */
Optimiser *optimiser_new(const Aig *logic, const Relation *relation, Preference preference);
Optimiser *optimiser_with_sample(const Aig *logic, Sample *sample, guint64 seed);
void optimiser_free(Optimiser *optimiser);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Optimiser, optimiser_free)

/* Visits every gate `passes` times, or until `work` is done: a unit is about one simulated word.
 * Returns the work done. */
gint64 optimiser_run(Optimiser *optimiser, guint passes, gint64 work);

/* The best graph so far; borrowed until the next run. */
const Aig *optimiser_best(const Optimiser *optimiser);
/* In how many outputs that graph departs from the preference, on average. */
double optimiser_departures(const Optimiser *optimiser);

/* By how much an effort, from 0 to 9, multiplies the work of a search. */
double effort_scale(int effort);

#endif
