/* A strategy whose monitor has another code for its states. */
#ifndef RECODE_RECODED_H
#define RECODE_RECODED_H

#include "recode/encoding.h"

/* The same behaviour, without `passes_safe`. Every latch of its monitor is adopted. */
Strategy *recoded_strategy(const Classes *classes, const Encoding *encoding);

#endif
