/* The opponent's winning plays. Each function fills an empty Play, and appends it with its story.
 */
#ifndef EXPLAIN_COUNTERPLAY_H
#define EXPLAIN_COUNTERPLAY_H

#include "explain/play.h"
#include "game/refutation.h"

/* For unrealizable properties: the inputs that force a violation. */
void tell_forced_violation(Play *play, GString *text);

/* Where the start is not covered: a design that keeps R and V, and still leaves W. */
void tell_trap_without_violation(Play *play, const Arena *arena, GString *text);

/* Where the game of the first violation is hopeless. */
void tell_fatal_violation(Play *play, const Arena *arena, const FirstViolation *game,
                          GString *text);

/* Where the search ended in a lost Büchi game. */
void tell_lost_buchi_game(Play *play, const Decision *decision, GString *text);

/* Where the design can be set free, and the shield cannot. */
void tell_release(Play *play, const Release *release, GString *text);

/* Where an excerpt of the game was enough. */
void tell_witness(Play *play, const Witness *witness, GString *text);

#endif
