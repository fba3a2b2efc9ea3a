/* Input patterns to simulate, 64 to a word, and the outputs that each permits. */
#ifndef AIG_PATTERNS_H
#define AIG_PATTERNS_H

#include "aig/aig.h"

typedef guint64 Word;

enum {
    WORD_BITS = 64
};

/* A layer holds one cube of outputs for each pattern of a word. It is the mask of the patterns that
 * have such a cube, then for each output those in which it must be 0, then likewise for 1. */
typedef struct {
    guint count;
    Word *words;
} Layers;

/* The outputs that a graph gives now are always permitted; the layers list other answers. */
typedef struct {
    guint input_count, output_count;
    guint words;
    Word *inputs;   /* a row of `words` for each input */
    Layers *layers; /* for each word */
} Patterns;

/* Cubes of outputs: twice an output plus its value, as guint, and END_OF_CUBE after each cube. */
typedef GArray Answers;
#define END_OF_CUBE G_MAXUINT

/* All zero, and without layers. */
Patterns *patterns_new(guint input_count, guint output_count, guint words);
void patterns_free(Patterns *patterns);

/* Some of another's words, evenly spread. */
Patterns *patterns_excerpt(const Patterns *all, guint words);

/* These change the patterns at `lanes` of a word. */
void patterns_set_input(Patterns *patterns, guint word, Word lanes, guint input, bool value);
void patterns_set_answers(Patterns *patterns, guint word, Word lanes, const Answers *answers);
void patterns_copy(Patterns *patterns, guint word, Word lanes, const Patterns *from,
                   guint from_word, Word from_lane);

/* Those of a word's `changed` patterns in which no layer permits `outputs`, one Word for each. */
Word patterns_refusing(const Patterns *patterns, guint word, const Word *outputs, Word changed);

/* `values` has a Word for each node. Sets those of the gates from the others. */
void aig_evaluate(const Aig *aig, Word *values);

/* What turns a node's values into those of `lit`, by exclusive or. */
static inline Word lit_flip(Lit lit)
{
    return -(Word)(lit & 1U);
}

static inline Word word_of(const Word *values, Lit lit)
{
    return values[lit_node(lit)] ^ lit_flip(lit);
}

static inline Word *pattern_inputs(const Patterns *patterns, guint input, guint word)
{
    return &patterns->inputs[(gsize)input * patterns->words + word];
}

#endif
