/* The checker's one form of a machine: gates, with a hint at a good order for their BDDs. */
#ifndef VERIFY_SYSTEM_H
#define VERIFY_SYSTEM_H

#include "aig/aig.h"

enum {
    UNRANKED = G_MAXINT
};

typedef struct {
    /* Its first inputs are a letter: the specification's inputs, then its outputs. Its latches
     * start at 0. */
    Aig *aig;
    guint input_count; /* of the specification */
    guint output_count;
    guint *ranks; /* for the node of each input and latch; the least is nearest the root */
} System;

/* Without gates, and with `more_inputs` after a letter like that of `like`. New ranks are 0. */
System *system_new(const System *like, guint more_inputs, guint latch_count);
void system_free(System *system);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(System, system_free)

/* The part that `outputs` depend on, now or later. */
System *system_cone(const System *system, const Lit *outputs, guint count);

/* The same system on other gates. `merged` has those, on the same leaves, and `image` leads there.
 */
System *system_merged(const System *system, Aig *merged, const Lit *image);

static inline guint letter_size(const System *system)
{
    return system->input_count + system->output_count;
}

static inline Lit system_output(const System *system, guint index)
{
    return g_array_index(system->aig->outputs, Lit, index);
}

#endif
