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

/* Makes the gates of `from` in `to`, on these inputs and latches. Returns a literal for each node.
 */
Lit *system_instance(Aig *to, const System *from, const Lit *inputs, const Lit *latches);

/* The same inputs and latches, and no gates. `image` gets their literals. */
System *system_begin_copy(const System *system, Lit *image);
/* Gives that copy the steps and outputs of `system`, and returns its cone. */
System *system_end_copy(const System *system, System *copy, const Lit *image);

static inline guint letter_size(const System *system)
{
    return system->input_count + system->output_count;
}

/* The constant, the inputs and the latches. */
static inline guint leaf_count(const Aig *aig)
{
    return 1 + aig->input_count + aig->latches->len;
}

static inline Lit system_output(const System *system, guint index)
{
    return g_array_index(system->aig->outputs, Lit, index);
}

#endif
