/* From a relation to gates, one choice after another. */
#ifndef CIRCUIT_CHOICES_H
#define CIRCUIT_CHOICES_H

#include "aig/builder.h"

/* An output of the shield, or the next value of one of its latches. */
typedef struct {
    Variable variable;
    Variable design; /* the design's value of an output; NO_VARIABLE for a latch */
    Lit lit; /* that value's literal, or LIT_FALSE; a chooser puts the choice in its place */
} Choice;

/* Makes an array of Choice, so that they satisfy `moves` wherever some values do. Where `passing`
 * is true, the outputs are the design's instead. */
typedef void Chooser(Builder *builder, Bdd moves, GArray *choices, Lit passing);

/* Each is a constant where one will do, and otherwise the simplest function that leaves a move. */
void choose_freely(Builder *builder, Bdd moves, GArray *choices, Lit passing);

/* Each output is the design's, unless the outputs before it leave no move with that value. So no
 * output is changed without need, and a held word costs a multiplexer for each bit. */
void choose_by_copying(Builder *builder, Bdd moves, GArray *choices, Lit passing);

#endif
