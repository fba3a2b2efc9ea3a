/* A circuit's ports, matched to a specification's signals by name. */
#ifndef VERIFY_PORTS_H
#define VERIFY_PORTS_H

#include "aig/aig.h"
#include "automaton/alphabet.h"

/* A letter is the inputs, then the outputs. */
guint letter_size(const Alphabet *alphabet);
const Signal *letter_signal(const Alphabet *alphabet, guint index);

/* The length of NAME in an output's name NAME_shield or NAME__1; negative for any other name. */
gssize shielded_name_length(const char *output_name);

bool is_clock_or_reset(const char *name);

/* The same circuit with the letter as its inputs and the shield's outputs as its outputs, both in
 * the alphabet's order, and without what those do not depend on. The error gives the cause alone.
 */
Aig *wire_to_alphabet(const Aig *circuit, const Alphabet *alphabet, GError **error);

#endif
