/* A local search among the graphs that do one job, by resubstitution. */
#ifndef AIG_ANNEALING_H
#define AIG_ANNEALING_H

#include "aig/sample.h"
#include "aig/timing.h"

typedef enum {
    SEARCH_UNTIMED,        /* the depth may grow */
    SEARCH_TIMED,          /* it may not, and changes that cost no gate make signals earlier */
    SEARCH_CRITICAL_PATHS, /* likewise, but only the gates on the longest paths are visited */
} SearchKind;

typedef struct {
    SearchKind kind;
    Sample *sample;
    const Surroundings *surroundings; /* of a slice; NULL for a whole graph */
    Random *random;
} Search;

/* `logic` has no latches and no unused gates. Returns the smallest graph that the search met, and
 * takes what that cost from `*work`. */
Aig *aig_annealed(const Aig *logic, Search search, gint64 *work);

#endif
