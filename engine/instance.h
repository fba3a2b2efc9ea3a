/* A request with its files read and its names looked up: what is solved, or what a circuit is held
 * to. */
#ifndef INSTANCE_H
#define INSTANCE_H

#include "request.h"

typedef struct {
    Settings settings; /* its promise borrows the two arrays */
    Monitor *monitor;
    GArray *late;        /* guint */
    GArray *preferences; /* Preference */
} Instance;

/* `has_causes` says whether the circuit has, or is to have, outputs for its causes. */
Instance *instance_read(const ShieldsynthRequest *request, bool has_causes, GString *warnings,
                        GError **error);
void instance_free(Instance *instance);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Instance, instance_free)

#endif
