/* Corrections of single outputs that need no test of the whole step.
 *
 * A grant may be safe only where a gate of the monitor is true, such as "it is this client's turn".
 * The design's grant and that gate is then the same in every safe step, and often mends the others.
 */
#ifndef FALLBACK_CLAMPS_H
#define FALLBACK_CLAMPS_H

#include "fallback/induction.h"

/* Clamps each output's first candidate between those others that bound it in every safe step. */
void clamp_outputs(Fallbacks *fallbacks, Induction *induction);

#endif
