/* The games of the definition, solved position by position. */
#ifndef ORACLE_GAME_H
#define ORACLE_GAME_H

#include "automata.h"

/* The part of a position that follows the design. */
typedef struct {
    guint64 belief; /* empty for fail-safe */
    guint32 recovery;
    guint32 valid;
} Watch;

#define FIRST_WATCH ((Watch){.belief = 1})

typedef enum {
    STEP_RELEASES, /* rule 1 */
    STEP_CORRECT,
    STEP_VIOLATES,
} StepKind;

/* Rules 1 to 3. */
StepKind watch_step(const Automata *automata, Variations variations, guint k, Watch *watch,
                    guint letter);

/* Rule 5, for the watch after a step. */
static inline bool must_copy(Watch watch)
{
    return watch.belief != 0 && watch.recovery == 0;
}

/* The size of the game of a realizable problem. */
bool has_at_most_watches(const Automata *automata, guint most);

/* Whether brute force will do. The functions below need this, and a realizable problem. */
bool is_small(const Automata *automata);

bool has_shield(const Automata *automata, guint k);

/* The positions from which the promise for k can be kept. */
typedef struct WonPositions WonPositions;
WonPositions *won_positions(const Automata *automata, guint k);
bool is_won(WonPositions *won, Watch watch, guint q);
void won_positions_free(WonPositions *won);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WonPositions, won_positions_free)

/* The Büchi game. */
bool has_some_shield(const Automata *automata);

#endif
