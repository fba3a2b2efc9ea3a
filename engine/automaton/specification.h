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

/* Of all the layout's parts, whose region is given. Its `states` may be more than are reachable. */
Specification *specification_within(const Layout *layout, const Region *region);
/* Cut down further to what is reachable, as the games need it. */
Specification *specification_reachable(const Layout *layout, const Region *region);
/* The same for some Parts alone. */
Specification *specification_of(const Alphabet *alphabet, const GPtrArray *parts);
/* Of some Parts, whose region is given, and not cut down to what is reachable. */
Specification *specification_of_region(const GPtrArray *parts, const Region *region);
void specification_free(Specification *specification);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Specification, specification_free)

/* The letters that V allows in some state. */
Bdd letters_ever_valid(const Specification *specification);

/* The product of some Parts, with nothing cut away. */
Automaton *product_of_parts(const Alphabet *alphabet, const GPtrArray *parts);
Automaton *part_automaton(const Part *part);

/* Is it one minimal automaton, with all its states reachable and no two alike? */
bool is_minimal_part(const Part *part);

#endif
