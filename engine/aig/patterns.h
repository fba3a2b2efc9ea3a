/* Input patterns to simulate, 64 to a word, and the outputs that each permits. */
#ifndef AIG_PATTERNS_H
#define AIG_PATTERNS_H

#include "support/bdds.h"

typedef guint64 Word;

enum {
    WORD_BITS = 64
};

/* What a graph without latches has to do. */
typedef struct {
    const GArray *inputs;  /* Variable, one for each of the graph's inputs */
    const GArray *outputs; /* likewise */
    Bdd care;              /* over inputs: elsewhere anything goes */
    Bdd permitted;         /* over both */
} Relation;

/* The outputs that a graph gives now are always permitted. A word's layers list other answers, a
 * cube for each pattern. A layer is the mask of the patterns that it speaks of, and then for each
 * output the patterns in which it must be 0, and those in which it must be 1. */
typedef struct {
    guint input_count, output_count;
    guint words;
    Word *inputs;        /* a row of `words` for each input */
    guint *layer_starts; /* for each word and one more, an index into `layers` */
    GArray *layers;      /* Word */
} Patterns;

/* All zero, and without layers. */
Patterns *patterns_new(guint input_count, guint output_count, guint words);
/* Every pattern of `care`, which must not be empty. At most 64 inputs. */
Patterns *patterns_of_relation(const Relation *relation);
void patterns_free(Patterns *patterns);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Patterns, patterns_free)

double relation_pattern_count(const Relation *relation);

/* Those of a word's `changed` patterns in which no layer permits `outputs`, one Word for each. */
Word patterns_refusing(const Patterns *patterns, guint word, const Word *outputs, Word changed);

#endif
