/* A specification as one circuit, which watches the signals and says what holds.
 *
 * It keeps the structure that the user wrote, and holds no BDD. All later stages start from it. */
#ifndef MONITOR_MONITOR_H
#define MONITOR_MONITOR_H

#include "aig/aig.h"

/* One conjunct of a property. Factors may share gates and latches. */
typedef struct {
    /* False in a step that violates it. Later steps mean nothing, unless the monitor runs on. */
    Lit holds;
    /* Over latches: true until it is violated or released. Only speed depends on it. */
    Lit invariant;
    /* Then its latches are its own, and `invariant` holds in exactly their reachable values. No two
     * of those allow the same traces, and none is a dead end. */
    bool is_minimal;
    /* The nodes (guint) of its signals and latches in a good order for a BDD, or NULL. */
    GArray *order;
} Factor;

/* Assumptions that release the same guarantees. */
typedef struct {
    Lit kept;       /* all of them hold in this step */
    Lit invariant;  /* of their latches, as in a Factor */
    Lit was_broken; /* a latch: `kept` was false in an earlier step */
    Lit is_broken;  /* the latch's next value: `kept` is false now, or was before */
    Lit had_failed; /* `was_broken`, but in a monitor that runs on a latch that real runs do set */
    bool is_valid;  /* their file has valid properties */
} Premise;

/* A guarantee as the user knows it: a .dfa or HOA file, an entry of a TLSF file, an assertion. */
typedef struct {
    char *name;    /* "file", "file:line", or "file:line (instance.label)" */
    char *label;   /* that label in letters, digits and underscores, unique; NULL if it has none */
    bool is_valid; /* known to hold of the design, rather than critical */
    GArray *factors;         /* Factor */
    const Premise *premise;  /* it is owed until this is broken; NULL if it is always owed */
    bool reads_inputs_alone; /* a Verilog assertion that its author may have meant to assume */
    /* It repeats what is still owed of another property after an assumption has failed, and so has
     * no cause of its own. */
    bool is_remnant;
} Property;

typedef struct {
    /* Its inputs are the signals, by name: the specification's inputs, then its outputs, each in
     * the order of declaration. Its latches start at 0, and it has no outputs. */
    Aig *aig;
    guint input_count;
    guint output_count;
    GPtrArray *properties; /* Property */
    GPtrArray *premises;   /* Premise */
    /* A resilient shield's monitor runs on: `holds` and `kept` speak of the present step alone, and
     * keep their meaning after either has been false. Its invariants hold in every run. Each
     * premise's `is_broken` is then `was_broken` itself, a latch that stays 0 in every real run.
     * Only the games set it, while they look ahead. */
    bool runs_on;
} Monitor;

#define property_at(monitor, index) ((const Property *)(monitor)->properties->pdata[index])
#define premise_at(monitor, index) ((const Premise *)(monitor)->premises->pdata[index])
#define factor_at(property, index) g_array_index((property)->factors, Factor, index)

/* Each premise in turn, and after the last one NULL. */
static inline const Premise *premise_or_none(const Monitor *monitor, guint index)
{
    return index < monitor->premises->len ? premise_at(monitor, index) : NULL;
}

/* Those of the properties that are valid, or those that are critical. The array borrows them. */
GPtrArray *properties_of_kind(const GPtrArray *properties, bool is_valid);
/* The `holds` (Lit) of those of the properties that have this premise, or none for NULL. */
GArray *factors_under(const GPtrArray *properties, const Premise *premise);

/* True once the property is no longer owed. */
static inline Lit property_is_released(const Property *property)
{
    return property->premise ? property->premise->is_broken : LIT_FALSE;
}

/* False in the step that breaks the factor. One that is a latch, as a clocked Verilog assertion is,
 * reports that a step late, so its next value speaks for it. */
Lit factor_is_kept(const Monitor *monitor, const Factor *factor);

/* The output that says that the design breaks this property: shield_cause_LABEL, or else
 * shield_cause_N for the N-th property, counted from 1. NULL for a remnant. */
char *cause_name(const Monitor *monitor, guint property);

bool has_valid_factors(const Monitor *monitor);

void monitor_free(Monitor *monitor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Monitor, monitor_free)

#endif
