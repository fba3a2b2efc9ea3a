/* Gates that say what a strategy's BDDs do, made of the monitor's own gates as far as possible. */
#ifndef STRATEGY_GATES_H
#define STRATEGY_GATES_H

#include "aig/builder.h"
#include "automaton/layout.h"
#include "automaton/winning.h"

/* For functions of the layout's signals and latches, which are the first leaves of `aig`. */
Builder *builder_on(Aig *aig, const Layout *layout);

/* Adds to a copy of the monitor that the step violates none of the Properties, and ends in their
 * region. */
Lit staying_gates(Aig *copy, const Layout *layout, const GPtrArray *properties,
                  const Region *region);

#endif
