#include "aig/patterns.h"

#include <string.h>

Patterns *patterns_new(guint input_count, guint output_count, guint words)
{
    Patterns *patterns = g_new(Patterns, 1);
    patterns->input_count = input_count;
    patterns->output_count = output_count;
    patterns->words = words;
    patterns->inputs = g_new0(Word, (gsize)input_count * words + 1);
    patterns->layers = g_new0(Layers, words);
    return patterns;
}

void patterns_free(Patterns *patterns)
{
    for (guint word = 0; word < patterns->words; word++)
        g_free(patterns->layers[word].words);
    g_free(patterns->layers);
    g_free(patterns->inputs);
    g_free(patterns);
}

static gsize layer_size(const Patterns *patterns)
{
    return 1 + 2 * (gsize)patterns->output_count;
}

Patterns *patterns_excerpt(const Patterns *all, guint words)
{
    Patterns *excerpt = patterns_new(all->input_count, all->output_count, words);
    for (guint word = 0; word < words; word++) {
        guint from = word * all->words / words;
        for (guint i = 0; i < all->input_count; i++)
            *pattern_inputs(excerpt, i, word) = *pattern_inputs(all, i, from);
        Layers layers = all->layers[from];
        layers.words = g_memdup2(layers.words, layers.count * layer_size(all) * sizeof(Word));
        excerpt->layers[word] = layers;
    }
    return excerpt;
}

void patterns_set_input(Patterns *patterns, guint word, Word lanes, guint input, bool value)
{
    Word *values = pattern_inputs(patterns, input, word);
    *values = value ? *values | lanes : *values & ~lanes;
}

static void clear_answers(Patterns *patterns, guint word, Word lanes)
{
    Layers layers = patterns->layers[word];
    for (gsize i = 0; i < layers.count * layer_size(patterns); i++)
        layers.words[i] &= ~lanes;
}

/* Adds the layer if it is the first that is missing. */
static Word *layer_at(Patterns *patterns, guint word, guint index)
{
    Layers *layers = &patterns->layers[word];
    gsize size = layer_size(patterns);
    if (index >= layers->count) {
        layers->words = g_realloc_n(layers->words, ++layers->count, size * sizeof(Word));
        memset(layers->words + index * size, 0, size * sizeof(Word));
    }
    return layers->words + index * size;
}

void patterns_set_answers(Patterns *patterns, guint word, Word lanes, const Answers *answers)
{
    clear_answers(patterns, word, lanes);
    for (guint i = 0, cube = 0; i < answers->len; i++, cube++) {
        Word *layer = layer_at(patterns, word, cube);
        layer[0] |= lanes;
        for (guint item = 0; (item = g_array_index(answers, guint, i)) != END_OF_CUBE; i++)
            layer[1 + item % 2 * patterns->output_count + item / 2] |= lanes;
    }
}

void patterns_copy(Patterns *patterns, guint word, Word lanes, const Patterns *from,
                   guint from_word, Word from_lane)
{
    for (guint i = 0; i < patterns->input_count; i++)
        patterns_set_input(patterns, word, lanes, i,
                           *pattern_inputs(from, i, from_word) & from_lane);
    clear_answers(patterns, word, lanes);
    for (guint cube = 0; cube < from->layers[from_word].count; cube++) {
        const Word *source = from->layers[from_word].words + cube * layer_size(from);
        if (!(source[0] & from_lane))
            return;
        Word *layer = layer_at(patterns, word, cube);
        for (gsize i = 0; i < layer_size(patterns); i++)
            layer[i] |= source[i] & from_lane ? lanes : 0;
    }
}

Word patterns_refusing(const Patterns *patterns, guint word, const Word *outputs, Word changed)
{
    Layers layers = patterns->layers[word];
    for (guint cube = 0; cube < layers.count; cube++) {
        const Word *layer = layers.words + cube * layer_size(patterns);
        if (!(changed & layer[0]))
            break;
        const Word *zeros = layer + 1;
        const Word *ones = zeros + patterns->output_count;
        Word missed = ~layer[0];
        for (guint i = 0; i < patterns->output_count; i++)
            missed |= (zeros[i] & outputs[i]) | (ones[i] & ~outputs[i]);
        changed &= missed;
    }
    return changed;
}

void aig_evaluate(const Aig *aig, Word *values)
{
    const Gate *gates = (const Gate *)aig->gates->data;
    Word *results = values + lit_node(aig_gate(aig, 0));
    for (guint i = 0; i < aig->gates->len; i++)
        results[i] = word_of(values, gates[i].left) & word_of(values, gates[i].right);
}
