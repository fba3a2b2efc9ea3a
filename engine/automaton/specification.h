/* The three automata that the games for k are played on. */
#ifndef AUTOMATON_SPECIFICATION_H
#define AUTOMATON_SPECIFICATION_H

#include "automaton/winning.h"

/* Each automaton is cut down to its winning region, so `allowed` means "stays in the winning
 * region". None need be minimal. All are NULL when the specification is unrealizable. The bits of
 * `combined` are those of the other two; without valid properties it is `critical` itself, and
 * `valid` has no bits and allows everything. */
typedef struct {
    const Alphabet *alphabet;
    Automaton *critical; /* R */
    Automaton *valid;    /* V */
    Automaton *combined; /* Q */
} Specification;

typedef enum {
    WHOLE_REGION,   /* its `states` may be more than are reachable */
    REACHABLE_PART, /* as the games for k need it */
} Extent;

/* Of some of the monitor's Properties. `region` is theirs, or NULL for it to be found. */
Specification *specification_new(const Layout *layout, const GPtrArray *properties,
                                 const Region *region, Extent extent);
void specification_free(Specification *specification);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Specification, specification_free)

/* The letters that V allows in some state. */
Bdd letters_ever_valid(const Specification *specification);

/* On the latches that some Properties read, with these `states`, and those `steps` from them. */
Automaton *automaton_on_latches(const Layout *layout, const GPtrArray *properties, Bdd states,
                                Bdd steps);
/* Their product, with nothing cut away. */
Automaton *automaton_of_properties(const Layout *layout, const GPtrArray *properties);
Automaton *automaton_of_property(const Layout *layout, const Property *property);
/* Is it one minimal automaton, with all its states reachable and no two alike? */
bool is_minimal_property(const Property *property);

#endif
