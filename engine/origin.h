/* Where a shield came from, and what it promises, for the head of its file. */
#ifndef ORIGIN_H
#define ORIGIN_H

#include "request.h"
#include "writers/writers.h"

/* NULL for a circuit that was not synthesized here. */
Origin *origin_of(const ShieldsynthCircuit *circuit);
void origin_free(Origin *origin);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Origin, origin_free)

#endif
