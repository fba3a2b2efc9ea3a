/* Moving logic from one graph to another. An image has, for each node of the first graph, the
 * literal of the second that stands for it. */
#ifndef AIG_COPY_H
#define AIG_COPY_H

#include "aig/aig.h"

static inline Lit image_of(const Lit *image, Lit lit)
{
    return image[lit_node(lit)] ^ (lit & 1U);
}

static inline Lit aig_and_mapped(Aig *to, const Lit *image, Gate gate)
{
    return aig_and(to, image_of(image, gate.left), image_of(image, gate.right));
}

/* An image in which each input and latch stands for itself. The gates are yet to be copied. */
Lit *image_new(const Aig *from);
/* The same with these literals for the inputs and the latches, unless they are NULL. */
Lit *image_on(const Aig *from, const Lit *inputs, const Lit *latches);
/* What stands for each output. */
Lit *image_of_outputs(const Aig *from, const Lit *image);

/* Copies the gates whose nodes are `wanted`, or all for NULL, and adds them to the image. */
void netlist_copy_gates(const Aig *from, const bool *wanted, Aig *to, Lit *image);
/* Copies the latches' names, first values and steps too. Each latch stands for a constant, or for a
 * latch of `to`, which may be negated. */
void netlist_copy(const Aig *from, const bool *wanted, Aig *to, Lit *image);
/* Copies all gates onto the leaves that image_on() takes, and returns the image. */
Lit *netlist_instance(const Aig *from, const Lit *inputs, const Lit *latches, Aig *to);
/* Copies all gates and latches, the latter to those from `first_latch` on, and returns the image.
 * The copy reads `inputs`, or for NULL the first inputs of `to`. */
Lit *netlist_append(const Aig *from, const Lit *inputs, Aig *to, guint first_latch);
/* Adds the outputs of `from`, with their names. */
void netlist_copy_outputs(const Aig *from, Aig *to, const Lit *image);
/* Copies what the outputs of `logic` read into `to`, and returns a literal for each of them.
 * `logic` has no latches, and `inputs` is as above. */
Lit *aig_instantiate(Aig *to, const Aig *logic, const Lit *inputs);

/* With further latches after its own. Without any, each node keeps its number. */
Aig *aig_copy(const Aig *circuit, guint more_latches);
/* All inputs, and what the roots depend on, without outputs. `image` comes from image_new(). */
Aig *aig_cone(const Aig *circuit, const Lit *roots, guint count, Lit *image);
/* The circuit without the latches and gates that no output depends on. */
Aig *aig_swept(const Aig *circuit);

/* A graph without latches that is being made anew, node by node. */
typedef struct {
    const Aig *from;
    Aig *to;
    Lit *nodes; /* the image */
} Rebuilding;

Rebuilding rebuilding_begin(const Aig *logic);
/* Returns the new graph, with its outputs and without unread gates. */
Aig *rebuilding_end(Rebuilding *rebuilding);

#endif
