/* The memory that a shield needs beside its own state. */
#ifndef STRATEGY_MODES_H
#define STRATEGY_MODES_H

#include "strategy/positions.h"

/* What the shield does while it remembers one thing about the design. */
typedef struct {
    int recovery; /* of its first node */
    Bdd owed;     /* over state and letter; these are the steps that it knows */
    Bdd answers;  /* over those and the shield's outputs */
    Bdd next;     /* over those and a mode's number: the one that follows */
} Mode;

void mode_clear(Mode *mode);

typedef struct {
    GArray *list;          /* Mode; the first is the start */
    BddArray *states;      /* for each, those in which it occurs */
    BddArray *differences; /* for each, unless they are merged: what modes_by_difference() saw */
    GArray *number_bits;   /* Variable, the most significant first */
} Modes;

/* Empty modes, and new variables to number them. */
Modes *modes_new(guint count);
void modes_free(Modes *modes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Modes, modes_free)

Bdd mode_number(const GArray *bits, guint number);

/* A mode for each way in which a belief differs from the shield's own state. State and mode
 * together tell the node, so this is the paper's monitor, stored thinly. */
Modes *modes_by_difference(const Positions *positions);

/* Codes for the modes of modes_by_difference() that spell out the difference, the first being 0.
 * Where a belief has a counter of its own, they keep it a counter. NULL if they are too long. */
guint *spelled_codes(const Modes *modes, const Automaton *combined, guint *width);

/* Fewer modes, by merging those that one answer and one next mode suit wherever both occur. */
Modes *modes_merged(const Modes *modes, const Automaton *combined);

#endif
