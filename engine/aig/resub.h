/* Resubstitution: another way to compute a gate from the signals that do not depend on it. */
#ifndef AIG_RESUB_H
#define AIG_RESUB_H

#include "aig/random.h"
#include "aig/simulation.h"
#include "aig/timing.h"

/* The most gates that one resubstitution adds. */
enum {
    RESUB_GATES = 5
};

typedef struct Resub Resub;

/* Borrows all three. With a `timing`, no candidate adds to the depth, and the earliest of the
 * cheapest is taken. */
Resub *resub_new(Simulation *simulation, Timing *timing, Random *random);
void resub_free(Resub *resub);

/* Focuses on `gate` and looks for a candidate, right in the sample, that leaves the network at
 * most `growth` gates larger. If there is one, adds its gates and sets `found`. */
bool resub_find(Resub *resub, guint gate, int growth, Lit *found);

#endif
