/* A specification as one circuit, which watches the signals and says what holds.
 *
 * It keeps the structure that the user wrote, and holds no BDD. All later stages start from it. */
#ifndef MONITOR_MONITOR_H
#define MONITOR_MONITOR_H

#include "aig/aig.h"

/* One conjunct of a property. Factors may share gates and latches. */
typedef struct {
    /* False in a step that violates it, unless it is released. Later steps mean nothing. */
    Lit holds;
    /* Over latches: true until it is violated or released. Only speed depends on it. */
    Lit invariant;
    /* Then its latches are its own, and `invariant` holds in exactly their reachable values, of
     * which no two allow the same traces and none is a dead end. */
    bool is_minimal;
    /* The nodes (guint) of its signals and latches in a good order for a BDD, or NULL. */
    GArray *order;
} Factor;

/* A guarantee as the user knows it: a .dfa or HOA file, an entry of a TLSF file, an assertion. */
typedef struct {
    char *name;      /* "file", or "file:line" */
    bool is_valid;   /* known to hold of the design, rather than critical */
    GArray *factors; /* Factor */
} Property;

/* The memory of broken assumptions. The factors that it releases have it in `holds`. */
typedef struct {
    Lit was_broken; /* a latch: in an earlier step */
    Lit is_broken;  /* its next value: in this step or an earlier one */
    bool is_valid;  /* its file has valid properties */
} Release;

typedef struct {
    /* Its inputs are the signals, by name: the specification's inputs, then its outputs, each in
     * the order of declaration. Its latches start at 0, and it has no outputs. */
    Aig *aig;
    guint input_count;
    guint output_count;
    GPtrArray *properties; /* Property */
    GArray *releases;      /* Release */
} Monitor;

#define factor_at(property, index) g_array_index((property)->factors, Factor, index)

void monitor_free(Monitor *monitor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Monitor, monitor_free)

#endif
