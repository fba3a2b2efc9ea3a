#include "verify/lanes.h"

#include "verify/miter.h"

/* Even odds would hardly ever keep a one-hot rule or hold a word. So in most lanes an input has a
 * usual value, which is 0 in every other lane, and leaves it with odds of 1/4, 1/8 or 1/32. */
static Word biased_word(Random *random, guint input)
{
    static const Word thinned[] = {G_MAXUINT64 << 16U, G_MAXUINT64 << 32U, G_MAXUINT64 << 48U,
                                   G_MAXUINT64 << 48U};
    Word word = random_word(random);
    for (gsize i = 0; i < G_N_ELEMENTS(thinned); i++)
        word &= random_word(random) | ~thinned[i];
    return word ^ (random_word(&(Random){input}) & G_MAXUINT64 / 3);
}

void lanes_step(const Aig *miter, Word *values, Random *random)
{
    for (guint i = 0; i < miter->input_count; i++)
        values[1 + i] = biased_word(random, i);
    aig_evaluate(miter, values);
    Word moving = word_of(values, lit_at(miter->outputs, MITER_GOES_ON));
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++)
        moving &= ~word_of(values, lit_at(miter->outputs, i));

    Word *state = values + 1 + miter->input_count;
    g_autofree Word *next = g_new(Word, miter->latches->len);
    for (guint i = 0; i < miter->latches->len; i++)
        next[i] = word_of(values, aig_next(miter, i));
    for (guint i = 0; i < miter->latches->len; i++)
        state[i] = (next[i] & moving) | (state[i] & ~moving);
}
