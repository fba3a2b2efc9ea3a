/* A shield for one group of outputs that needs no BDD: its winning region and corrections as gates.
 *
 * The region is a list of clauses over the latches. A fallback gives each output one of its
 * candidates: a constant, as in valid = 0, or a signal that the monitor holds or compares it with,
 * such as its last value or a product. Outputs that are not safe give way to a fallback. */
#ifndef FALLBACK_FALLBACKS_H
#define FALLBACK_FALLBACKS_H

#include "monitor/monitor.h"

enum {
    /* The first candidate is the design's output, or a gate that equals it in every safe step. */
    CANDIDATE_OF_DESIGN,
    MOST_CANDIDATES = 12,
};

typedef struct {
    guint node;
    guint candidate_count;
    Lit candidates[MOST_CANDIDATES];
} FallbackOutput;

/* Its literals are those of `logic`. */
typedef struct {
    const Monitor *monitor;
    Aig *logic; /* on the monitor's leaves: the gates that bear on the group, and further ones */
    FallbackOutput *outputs;
    guint output_count;
    Lit invariant;      /* the monitor's own */
    Lit inside;         /* the state is in the region */
    Lit is_safe;        /* the step keeps the group's factors, and ends in the region */
    Lit breaks_nothing; /* no assumption that reads an output is first broken in this step */
    guint clause_count;
    guint count; /* of the fallbacks */
    /* For each selector_index(), LIT_TRUE or LIT_FALSE. An output takes the first candidate that is
     * selected, and is 0 without one. */
    Lit *selection;
} Fallbacks;

/* `groups` is by node. The region is every state, and there is one fallback, which is a guess. */
Fallbacks *fallbacks_new(const Monitor *monitor, const guint *groups, guint group);
void fallbacks_free(Fallbacks *fallbacks);

guint selector_count(const Fallbacks *fallbacks);
guint selector_index(const Fallbacks *fallbacks, guint fallback, guint output, guint candidate);

/* Does each fallback give the output its first candidate? It then needs no test. */
bool follows_design(const Fallbacks *fallbacks, guint output);

/* Takes the states of a cube of latches (Lit) out of the region. */
void exclude_states(Fallbacks *fallbacks, const GArray *cube);

/* A step is an image of `logic` in another graph. This one is on the leaves of `step`, but for the
 * group's `outputs` unless those are NULL. */
Lit *step_with(const Fallbacks *fallbacks, Aig *aig, const Lit *step, const Lit *outputs);
/* Likewise, with the outputs of a fallback. `selectors` are like `selection`. */
Lit *fallback_step(const Fallbacks *fallbacks, Aig *aig, const Lit *step, const Lit *selectors,
                   guint fallback);

/* The step is safe, and breaks no assumption. */
Lit is_proper_step(const Fallbacks *fallbacks, Aig *aig, const Lit *step);

/* What the shield gives for each output in the step. Where that is not safe, it takes the last
 * fallback that is proper, or else the first. */
Lit *fallback_answers(const Fallbacks *fallbacks, Aig *aig, const Lit *step);

#endif
