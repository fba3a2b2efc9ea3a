/* Warnings about files that can be read, but are unlikely to say what their author meant. */
#ifndef READERS_DOUBTS_H
#define READERS_DOUBTS_H

#include "readers/readers.h"

/* Each takes an array of Factor, and says whether it warned. `what` is the message's subject. */
bool warn_if_vacuous(const Reading *reading, const Source *source, gsize offset, const char *what,
                     const GArray *factors);
bool warn_if_unsatisfiable(const Reading *reading, const Source *source, gsize offset,
                           const char *what, const GArray *assumed);

/* NAME beside controllable_NAME, where the source declared one: the signals from `first` on. */
void warn_of_twin_signals(const Reading *reading, const Source *source, guint first);

#endif
