#include "aig/sample.h"

#include "support/options.h"

/* Each lane is set with a chance of 2^-halvings. */
static Word sparse_word(Random *random, guint halvings)
{
    Word word = ~(Word)0;
    while (halvings-- > 0)
        word &= random_word(random);
    return word;
}

/* Takes the inputs in `values` at those of `lanes` where they lie in the care set. */
static void take_permitted(Sample *sample, guint word, Word lanes)
{
    aig_evaluate(sample->care, sample->values);
    lanes &= word_of(sample->values, lit_at(sample->care->outputs, 0));
    for (guint i = 0; i < sample->care->input_count; i++) {
        Word *inputs = sample_inputs(sample, i, word);
        *inputs = (*inputs & ~lanes) | (sample->values[1 + i] & lanes);
    }
}

static void load_word(Sample *sample, guint word)
{
    for (guint i = 0; i < sample->care->input_count; i++)
        sample->values[1 + i] = *sample_inputs(sample, i, word);
}

/* A random walk inside the care set, in ever shorter steps. Words differ in their share of ones,
 * since mostly true and mostly false patterns reach the ends of long conjunctions. */
static void scatter(Sample *sample, guint word)
{
    guint bias = 1 + word / 2 % 4;
    for (guint step = 0; step < 4 * g_bit_storage(sample->care->input_count); step++) {
        load_word(sample, word);
        for (guint i = 1; i <= sample->care->input_count; i++) {
            Word fresh = sparse_word(&sample->random, bias) ^ -(Word)(word % 2);
            sample->values[i] ^=
                (sample->values[i] ^ fresh) & sparse_word(&sample->random, step / 4);
        }
        take_permitted(sample, word, ~(Word)0);
    }
}

/* An input that the model leaves open gets random values. */
static void set_to_model(Sample *sample, guint word, Word lanes, Sat *sat)
{
    for (guint i = 0; i < sample->care->input_count; i++) {
        Lit input = aig_input(sample->care, i);
        Word values =
            sat_has(sat, input) ? -(Word)sat_value(sat, input) : random_word(&sample->random);
        Word *inputs = sample_inputs(sample, i, word);
        *inputs = (*inputs & ~lanes) | (values & lanes);
    }
}

Sample *sample_new(const Aig *care, guint words)
{
    g_autoptr(Sat) sat = sat_new(care);
    if (sat_solve(sat, &lit_at(care->outputs, 0), 1, (int)options.conflicts_per_proof) !=
        SAT_SATISFIABLE)
        return NULL;
    Sample *sample = g_new(Sample, 1);
    *sample = (Sample){care, words, g_new0(Word, (gsize)care->input_count * words + 1),
                       .values = g_new0(Word, aig_node_count(care))};
    for (guint word = 0; word < words; word++) {
        set_to_model(sample, word, ~(Word)0, sat);
        scatter(sample, word);
    }
    return sample;
}

void sample_free(Sample *sample)
{
    g_free(sample->inputs);
    g_free(sample->values);
    g_free(sample);
}

guint sample_add_model(Sample *sample, Sat *sat)
{
    enum {
        PATTERNS_PER_MODEL = 2
    };
    guint word = sample->replaced / WORD_BITS % sample->words;
    guint first = sample->replaced % WORD_BITS;
    Word lanes = (((Word)1 << PATTERNS_PER_MODEL) - 1) << first;
    sample->replaced += PATTERNS_PER_MODEL;
    set_to_model(sample, word, lanes, sat);
    load_word(sample, word);
    for (guint i = 1; i <= sample->care->input_count; i++)
        sample->values[i] ^= sparse_word(&sample->random, 4);
    take_permitted(sample, word, lanes & (lanes - 1));
    return word;
}
