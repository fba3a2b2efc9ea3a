/* Gates for Yosys's cells of arithmetic.
 *
 * An unsized constant makes an expression 32 bits wide, and Yosys would map all of them, for
 * seconds. Here constant bits fold as the gates are made, so the cost follows the bits that vary.
 */
#ifndef READERS_VERILOG_ARITHMETIC_H
#define READERS_VERILOG_ARITHMETIC_H

#include "aig/aig.h"

bool is_arithmetic(const char *type);

/* The `width` bits of the result. Words are arrays of Lit, the least significant first. NULL once
 * the graph has more than `most_gates`, or for words that are too wide to try. */
GArray *arithmetic_gates(Aig *aig, const char *type, const GArray *a, const GArray *b,
                         bool is_signed, guint width, guint most_gates);

#endif
