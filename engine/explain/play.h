/* One run of environment, design and shield, kept to be shown as a table. */
#ifndef EXPLAIN_PLAY_H
#define EXPLAIN_PLAY_H

#include "automaton/specification.h"

typedef struct {
    const Layout *layout;
    const Alphabet *alphabet;
    const GPtrArray *properties;
    GArray *steps;
    GHashTable *visits; /* by position: the step that started there, plus one */
    guint loop_start;
} Play;

Play *play_new(const Layout *layout, const GPtrArray *properties);
void play_free(Play *play);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Play, play_free)

/* The design's letter, and the letter that the shield makes of it; both are cubes. Takes the note,
 * which may be NULL. */
void play_add(Play *play, Bdd letter, Bdd answer, char *note);

/* Adds a step in which the shield gives the nearest safe letter, a `wanted` one if it can, and
 * moves *state on. Takes the note. Without one, a letter that is changed gets the reason for that.
 */
void play_answer(Play *play, const Automaton *shield, Bdd *state, Bdd letter, Bdd wanted,
                 char *note);

/* Adds letters that the shield passes. */
void play_add_all(Play *play, const BddArray *letters);

/* Adds a shortest allowed run from the start to a state that has one of `steps`, and gives that
 * state. There must be one. */
Bdd play_until(Play *play, const Automaton *automaton, Bdd steps);

/* Marks the position before the next step. Tells whether it was there before, closing a loop. */
bool play_visit(Play *play, Bdd position);

/* Appends a sentence on that loop. */
void play_tell_loop(const Play *play, GString *text);

/* Appends the steps, with the signals that the properties read. A bus is one number. */
void play_table(const Play *play, GString *text);

/* The allowed letters that lead from one state into `targets`. */
Bdd letters_into(const Automaton *automaton, Bdd state, Bdd targets);

/* The shield's letter among `options`, which are over the letter: it has the design's inputs, and
 * keeps its outputs from the first to the last while it can. */
Bdd nearest_letter(const Play *play, Bdd options, Bdd letter);

/* What the letter does wrong in that state, such as "breaks g1.dfa". */
char *describe_fault(const Play *play, Bdd state, Bdd letter);

/* The outputs in which `other` differs from `letter`, such as "start=0 locked=1". */
char *describe_changes(const Play *play, Bdd letter, Bdd other);

/* The note for a violation. */
char *describe_violation(const Play *play, Bdd state, Bdd letter);

#endif
