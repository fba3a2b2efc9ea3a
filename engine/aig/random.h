/* SplitMix64. GLib's generator is not used, since an environment variable changes its numbers. */
#ifndef AIG_RANDOM_H
#define AIG_RANDOM_H

#include <glib.h>

typedef struct {
    guint64 state;
} Random;

static inline guint64 random_word(Random *random)
{
    guint64 z = random->state += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
}

static inline guint random_below(Random *random, guint bound)
{
    return (guint)(((random_word(random) >> 32U) * bound) >> 32U);
}

static inline void random_shuffle(Random *random, guint *items, guint count)
{
    for (guint i = count; i > 1; i--) {
        guint j = random_below(random, i);
        guint item = items[j];
        items[j] = items[i - 1];
        items[i - 1] = item;
    }
}

#endif
