/* A letter is the inputs, then the outputs. */
#ifndef VERIFY_LETTER_H
#define VERIFY_LETTER_H

#include "automaton/alphabet.h"

static inline guint letter_size(const Alphabet *alphabet)
{
    return alphabet->inputs->len + alphabet->outputs->len;
}

static inline const Signal *letter_signal(const Alphabet *alphabet, guint index)
{
    guint inputs = alphabet->inputs->len;
    return index < inputs ? &g_array_index(alphabet->inputs, Signal, index)
                          : &g_array_index(alphabet->outputs, Signal, index - inputs);
}

/* The names are borrowed. */
static inline GPtrArray *letter_names(const Alphabet *alphabet)
{
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < letter_size(alphabet); i++)
        g_ptr_array_add(names, letter_signal(alphabet, i)->name);
    return names;
}

#endif
