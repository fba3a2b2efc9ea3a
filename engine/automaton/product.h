/* Automata made of other automata. */
#ifndef AUTOMATON_PRODUCT_H
#define AUTOMATON_PRODUCT_H

#include "automaton/automaton.h"

/* No bits, and every letter allowed. */
Automaton *automaton_universal(const Alphabet *alphabet);

/* Allows what both allow. Bits that they share must step alike. */
Automaton *product(const Automaton *left, const Automaton *right);

/* The product of any number of automata. */
Automaton *product_of(const Alphabet *alphabet, const GPtrArray *automata);

/* Owes the guarantee up to the step before the assumption is broken, which sets `broken` for good.
 * Guarantees under one assumption share that bit. */
Automaton *assuming(const Automaton *assumption, StateBit broken, const Automaton *guarantee);

#endif
