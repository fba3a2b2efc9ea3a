/* Patterns inside a care set. They are random at first, and counterexamples then replace them. */
#ifndef AIG_SAMPLE_H
#define AIG_SAMPLE_H

#include "aig/patterns.h"
#include "aig/random.h"
#include "aig/sat.h"

typedef struct {
    const Aig *care; /* without latches; its one output is true in the care set */
    guint words;
    Word *inputs;   /* a row of `words` for each input */
    guint replaced; /* how many patterns so far */
    Word *values;   /* scratch, by node of `care` */
    Random random;
} Sample;

/* Borrows `care`. NULL if no member of the care set is
 * found. */
Sample *sample_new(const Aig *care, guint words);
void sample_free(Sample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sample, sample_free)

/* Replaces the oldest few patterns by a model and its neighbours, and returns their word. The model
 * must lie in the care set, and be of a graph with the same inputs. */
guint sample_add_model(Sample *sample, Sat *sat);

static inline Word *sample_inputs(const Sample *sample, guint input, guint word)
{
    return &sample->inputs[(gsize)input * sample->words + word];
}

#endif
