/* Which of the moves that keep a shield's promise an engineer would accept.
 *
 * `moves` is a relation between a step and the shield's outputs. Each function narrows it, and
 * leaves at least one move wherever there was one. */
#ifndef STRATEGY_CORRECTIONS_H
#define STRATEGY_CORRECTIONS_H

#include "automaton/automaton.h"
#include "support/promise.h"

/* Those that change the fewest outputs. */
Bdd fewest_changes(const Alphabet *alphabet, Bdd moves);

/* For each step the one whose outputs spell the least number. */
Bdd lowest_moves(const Alphabet *alphabet, Bdd moves);

/* Those that break no assumption. `excused` is as in Automaton. */
Bdd keeping_assumptions(const Alphabet *alphabet, Bdd excused, Bdd moves);

/* Those that copy each group of outputs in which the design has made no violation. */
Bdd sparing_groups(const Automaton *combined, Bdd moves);

/* Those that read less: from the last variable up, the moves that are right for both of its values,
 * as long as each step keeps one. The result may also answer more steps.
 *
 * One output may be safe only because a counter is about to run over, while another is safe in
 * either case. Gates for all the moves would have to tell those cases apart. */
Bdd reading_less(const Alphabet *alphabet, Bdd moves);

/* With `promise.fewest`, the first two of these in turn, and otherwise the last two. */
Bdd acceptable_moves(const Automaton *combined, Promise promise, Bdd moves);

/* Do the shield's outputs that the moves read lie in one group? A correction can then replace them
 * all, and still touch none that had no part in the violation. */
bool reads_one_group(const Alphabet *alphabet, Bdd moves);

#endif
