/* Patterns inside a care set. A small set is listed whole. Of a larger one there are random members
 * at first, which counterexamples then replace. */
#ifndef AIG_SAMPLE_H
#define AIG_SAMPLE_H

#include "aig/patterns.h"
#include "aig/random.h"
#include "aig/sat.h"

typedef struct {
    const Aig *care; /* without latches; its one output is true in the care set */
    guint words;
    Word *inputs;     /* a row of `words` for each input */
    bool is_complete; /* then what holds in the sample needs no proof */
    guint replaced;   /* how many patterns so far */
    Word *values;     /* scratch, by node of `care` */
    Random random;
} Sample;

/* Borrows `care`. An incomplete sample has that many `words`. NULL if no member of the care set is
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
