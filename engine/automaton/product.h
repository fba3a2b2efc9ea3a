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

#endif
