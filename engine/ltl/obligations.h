/* Plainly safe formulas as gates, latches and counters. */
#ifndef LTL_OBLIGATIONS_H
#define LTL_OBLIGATIONS_H

#include "ltl/ltl.h"

/* As ltl_translate(), for the conjunction of the pieces. */
bool translate_obligations(Translator *translator, const GPtrArray *pieces, GArray *factors);

#endif
