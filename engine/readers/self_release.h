/* Assumptions that the design can break, and so switch its own shield off. */
#ifndef READERS_SELF_RELEASE_H
#define READERS_SELF_RELEASE_H

#include "readers/readers.h"

/* Warns if the outputs alone can decide whether the assumption holds in a step, and tells whether
 * it did. A monitor that runs on is never switched off, and gets no warning. */
bool warn_if_outputs_break(const Reading *reading, const Source *source, gsize offset,
                           Factor assumed);

#endif
