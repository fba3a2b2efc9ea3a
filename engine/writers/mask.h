/* The mask of a shield that isolates. Once it ignores the design, what it passes no longer tells
 * which outputs are permitted, so its twin that does not isolate runs beside it. */
#ifndef WRITERS_MASK_H
#define WRITERS_MASK_H

#include "aig/aig.h"

/* The shield, with the twin's latches after its own and then one more. That last latch says that
 * the outputs proposed in the step before were permitted. The two have the same inputs. */
Aig *with_mask_latch(const Aig *shield, const Aig *twin);

#endif
